# Needs only Python 3.11+ and make. Everything is installed into .venv.
PYTHON ?= python3
BIN := .venv/bin
TIERFALL := $(BIN)/tierfall

.PHONY: demo test lint bench reference

demo: .venv/installed
	$(TIERFALL) init
	$(TIERFALL) seed spain > /dev/null
	$(TIERFALL) seed example-towns > /dev/null
	$(TIERFALL) export nfr --out out/nfr.xlsx
	$(TIERFALL) export crt --year 2015 --out out/crt
	$(TIERFALL) sheet --out out/sheets
	@$(TIERFALL) sql --file docs/demo.sql
	@echo
	@$(TIERFALL) reconcile

test: .venv/installed-dev
	$(BIN)/pytest -n auto $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/sqlfluff lint schema

bench: .venv/installed-dev
	$(BIN)/python benchmarks/run.py $(ARGS)

# Writes the generated pages of docs/, and tierfall.views.
reference: .venv/installed-dev
	$(BIN)/python docs/write_reference.py

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@
