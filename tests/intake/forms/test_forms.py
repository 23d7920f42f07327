"""Questionnaires as plants type them, each with the rows that it must give, or its refusal.

They are in forms/*.txt, and their figures are invented. A form starts with `=== its name`, which
options may follow as JSON. `|` parts its cells, `[Name]` starts a worksheet, and `file: Name` names
the file. After `---` come its rows, and a part of each note or fault. Each is read as a workbook,
and if it has one sheet as a Spanish CSV file too.
"""

import csv
import json
import re
from dataclasses import dataclass

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DATA, ROOT, near

import tierfall
from tierfall.intake.faults import Faults, LoadRefused
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.files import read_sheets
from tierfall.intake.validation.headers import TYPED_ROWS, column_named
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.rows import RowReader
from tierfall.intake.validation.selection import Selection, chosen_sheets

PLANTS = {"A": "33", "B": "28", "Avilés": "33", "A Coruña": "15", "Castellón": "12"}
USUAL = {"dimension": None, "quality": "accepted", "scope": "total", "total_of": "fuel"}


@dataclass
class Form:
    name: str
    file: str
    options: dict
    sheets: dict
    expected: list

    @classmethod
    def parse(cls, text):
        typed, _, expected = text.partition("\n---\n")
        heading, *lines = typed.split("\n")
        name, brace, options = heading.partition(" {")
        file = lines.pop(0)[6:] if lines[0].startswith("file: ") else "sent"
        sheets = {} if lines[0].startswith("[") else {"Hoja1": []}
        for line in lines:
            if line.startswith("["):
                sheets[line.strip("[]")] = []
            else:
                [*sheets.values()][-1].append(line.split("|"))
        options = json.loads("{" + options) if brace else {}
        return cls(name, file, options, sheets, expected.strip().splitlines())

    def save(self, folder):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in self.sheets.items():
            sheet = book.create_sheet(name.removesuffix(", hidden"))
            sheet.sheet_state = "hidden" if name.endswith(", hidden") else "visible"
            for row in rows:
                sheet.append([as_typed(cell) for cell in row])
        book.save(path := folder / f"{self.file}.xlsx")
        yield path
        if list(self.sheets) == ["Hoja1"]:
            with (path := path.with_suffix(".csv")).open("w", newline="", encoding="utf-8") as file:
                csv.writer(file, delimiter=";").writerows(self.sheets["Hoja1"])
            yield path


def as_typed(cell):
    return float(cell.replace(",", ".")) if re.fullmatch(r"\d+(,\d+)?", cell) else cell or None


FORMS = [
    Form.parse(text)
    for path in sorted((ROOT / "tests/intake/forms").glob("*.txt"))
    for text in path.read_text(encoding="utf-8").split("=== ")[1:]
]


@pytest.fixture(scope="module")
def connection(new_database, template):
    with new_database(f"TEMPLATE {template}") as (_, url), tierfall.connect(url) as inventory:
        activities = [{"activity": "boilers", "nfr": "1A2c"}, {"activity": "acid", "nfr": "2B2"}]
        plants = [{"plant": plant, "province": province} for plant, province in PLANTS.items()]
        inventory.load_rows({"activities": activities, "plants": plants})
        yield inventory.connection


def read(connection, path, **told):
    """The rows that a load would store, its notes and its faults, as the cases spell them."""
    options, vocabulary, faults = LoadOptions(**told), Vocabulary(connection), Faults()
    rows, notes = [], []
    sheets = chosen_sheets(read_sheets(path, None, column_named), options.sheet, faults, notes)
    selection = Selection(sheets, options, None, vocabulary, faults)
    for declaring, tables in ((True, selection.declaring), (False, selection.all)):
        for table in tables():
            if bool((kind := table.layout.kind).declares) == declaring:
                reader = RowReader(table, vocabulary, ",", faults, options.remove, lambda _: None)
                rows += [spelled(kind, row) for row in reader]
                notes += reader.remarks()
    try:
        faults.refuse_if_any()
    except LoadRefused as refusal:
        return [], [], [str(fault) for fault in refusal.faults]
    return rows, [*selection.remarks, *notes], []


def spelled(kind, row):
    cells = [
        f"{float(cell):g}" if hasattr(cell, "as_tuple") else str(cell)
        for column, cell in zip(kind.stored, row, strict=False)
        if cell is not None and cell is not False and USUAL.get(column, "") not in (None, cell)
    ]
    return f"{kind.name}: {', '.join(cells)}"


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form.name)
def test_a_form_gives_its_rows_or_is_refused(connection, tmp_path, form):
    def expected(word):
        return [line.removeprefix(word) for line in form.expected if line.startswith(word)]

    stored = [line for line in form.expected if not line.startswith(("note: ", "refused: "))]
    assert form.expected
    for path in form.save(tmp_path):
        rows, notes, faults = read(connection, path, **form.options)
        assert bool(faults) == bool(expected("refused: ")), faults
        assert sorted(rows) == sorted(stored)
        for part in (*expected("note: "), *expected("refused: ")):
            assert part in "\n".join(notes + faults)
        assert expected("note: ") or not [note for note in notes if "passed over" in note]


# Those that load, and store each figure as it stands.
PLAIN = [
    form.sheets["Hoja1"]
    for form in FORMS
    if list(form.sheets) == ["Hoja1"] and not form.options and "previous_value" not in str(form)
    if not re.search("refused: |are summed|, column |quarter|Q1", str(form))
]


@settings(max_examples=150)
@given(st.data())
def test_no_figure_of_a_mangled_form_is_lost_in_silence(connection, tmp_path, data):
    def one(options):
        return data.draw(st.sampled_from(options))

    grid = [list(row) for row in one(PLAIN)]
    at, stray = one(range(len(grid))), list(one(one(PLAIN)))
    grid[at : at + 1] = one([[], [grid[at], []], [["", *grid[at]]], [grid[at], stray], [stray]])
    figures = {}
    for number, row in enumerate(grid, start=1):
        for index, cell in enumerate(row):
            if re.fullmatch(r"(?!20[12]\d|33|28|43)\d+(,\d+)?", cell):
                row[index] = f"{number},{index + 1}{one(range(10))}7"
                figures[row[index].replace(",", ".")] = number
    (path := tmp_path / "sent.csv").write_text("\n".join(map(";".join, grid)), encoding="utf-8")

    rows, notes, faults = read(connection, path)
    named = {
        number
        for note in notes
        for places in re.findall(r"rows? ([\d, -]+): (?:passed over|a title)", note)
        for first, last in re.findall(r"(\d+)(?:-(\d+))?", places)
        for number in range(int(first), int(last or first) + 1)
    }
    stored = " ".join(rows).replace(",", ".")
    assert faults or all(figure in stored or row in named for figure, row in figures.items())


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("unit,value,note\nTJ,12,500,", "'12,500': the row has one cell more than the header"),
        ("unit,2021,2022,2023\nTJ,410,5,420,", "the row has one cell more than the header"),
        ("unit,value,note\nTJ,12,500", "'12,500': the note is a bare number"),
        (
            "unit,value,note\nTJ,1,\nt,2,meter, old,\nGJ,3,",
            "row 3, column D: 'old': a cell under no",
        ),
        ("unit,value,note\nTJ,1,\nt,2,old,\nGJ,3,", "row 3: the row has one cell more"),
        ("unit,value\nTJ,1,\nt,2,", "activity_data: boilers, 2023, 1, TJ"),
    ],
)
def test_an_unquoted_comma_never_shifts_a_row(connection, tmp_path, text, outcome):
    (path := tmp_path / "sent.csv").write_text(text)
    told = {"activity": "boilers"} | ({} if "2021" in text else {"year": "2023"})
    rows, _, faults = read(connection, path, set=told)
    assert outcome in "\n".join(rows + faults)


def test_a_large_file_is_sifted_as_it_streams(connection, tmp_path):
    def sifted(*last):
        lines = ["activity,plant,year,value,unit,note", *["acid,A,2023,1,t,"] * (TYPED_ROWS + 1)]
        (path := tmp_path / "large.csv").write_text("\n".join([*lines, *last]))
        return read(connection, path)

    rows, notes, _ = sifted("acid,,2023,20001,t,Total", "", "Source: the plants' returns")
    assert len(rows) == TYPED_ROWS + 1
    assert "row 20003: passed over, as a sum" in "\n".join(notes) and "Source: the" in "\n".join(
        notes
    )
    assert "this title stands among the rows" in sifted("Plant: B", "acid,,2022,1,t,")[2][0]


def test_a_plant_that_the_load_itself_declares_is_found_in_a_title(acid):
    summary = acid.load(
        sent="Return of the Lada works, 2023\nFuel,Consumption (t),NOx (kg)\ncoke,10,7\nTotal,10,7",
        plants="plant\nLada",
        options={"set": {"activity": "kiln"}},
    )
    assert acid.tonnes("plant, year, method") == near({("Lada", 2023, "measured"): 0.007})
    assert acid.sql("SELECT source_row FROM input.measurements") == [(3,)]
    assert any("row 4: passed over, as a sum" in remark for remark in summary.remarks)


def test_a_file_passed_over_in_a_folder_is_named(acid):
    folder = acid.write(**{"data": DATA + "kiln,K,,,2012,1,t", ".old": DATA, "~$data": ""})
    (folder / "scan.pdf").write_bytes(b"%PDF-1.7")
    named = [remark.removeprefix(str(folder)) for remark in acid.inventory.load(folder).remarks]
    assert named == ["/.old.csv: passed over, a hidden file", "/scan.pdf: passed over, not a table"]


def test_the_manuals_form_loads_as_it_says(db):
    page = (ROOT / "docs/forms.md").read_text(encoding="utf-8")
    files = {
        name: text.replace("\\n", "\n")
        for text, name in re.findall(r"printf '(.*)' > forms/(\w+)", page)
    }
    summary = db.load(**files, sent=re.search(r"<<'END'\n(.*?)END", page, re.DOTALL)[1])
    added = {table: counts.added for table, counts in summary.tables.items() if table not in files}
    assert added == {"activity_data": 2, "measurements": 2, "fuel_properties": 1}
