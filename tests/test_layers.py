"""Each part of the program imports only the parts before it."""

import ast

from support import ROOT

SOURCE = ROOT / "src/tierfall"
# The parts on one line may import each other. A module belongs to the longest name that fits it.
LAYERS = """
    version errors progress resources listing output names.spelling
    refusals arguments results
    tables
    views
    database
    names
    intake.faults intake.options intake.__init__
    intake.reading
    intake.forms intake.mappings intake.validation
    intake.storing
    intake.load intake.seeds
    review
    formats
    formats.crt formats.nfr formats.lps formats.grid formats.guidebook formats.questionnaire
    formats.etf
    formats.official formats.file_import
    documents
    api export __init__
    cli __main__
"""
RANKS = {part: rank for rank, line in enumerate(LAYERS.splitlines()) for part in line.split()}
# These parts may import even less.
ONLY = {
    "cli": {"api", "arguments", "results", "errors", "refusals", "progress", "version"},
    "intake.reading": {"errors", "intake.faults"},
    "review": {part for part in RANKS if RANKS[part] <= RANKS["names"]},
}


def part_of(name):
    return max((part for part in RANKS if f"{name}.".startswith(f"{part}.")), key=len, default=name)


def imports(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (name.name for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{name.name}" for name in node.names)


def test_every_module_has_a_layer_and_imports_nothing_after_it():
    parts = {
        path: part_of(".".join(path.relative_to(SOURCE).with_suffix("").parts))
        for path in SOURCE.rglob("*.py")
    }
    assert set(parts.values()) == set(RANKS)
    wrong = []
    for path, part in parts.items():
        allowed = ONLY.get(part, {other for other in RANKS if RANKS[other] <= RANKS[part]})
        used = {part_of(n.partition(".")[2]) for n in imports(path) if n.startswith("tierfall.")}
        wrong += [(str(path.relative_to(SOURCE)), other) for other in used - allowed - {part}]
    assert wrong == []
