"""What `import` says of many workbooks, and of one in the wrong format. The workbooks are invented."""

import openpyxl


def workbook(path, rows):
    book = openpyxl.Workbook()
    book.active.title = "Table5"
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


def test_notes_that_are_alike_in_many_workbooks_are_one(db, run):
    heading = [None, "CATEGORIES", "CO2", "CH4", "N2O", "NOx", "CO", "NMVOC", "SOx"]
    files = [
        workbook(
            db.folder / f"crt-{year}.xlsx",
            [
                [None, "TABLE 5", year],
                heading,
                [None, None, "(kt)"],
                [None, "5. Total waste", None, year],
                [None, "5.A. Solid waste disposal", None, 20],
            ],
        )
        for year in (1990, 1991, 1992)
    ]

    def notes(*flags):
        said = run("import", "crt", *files, "--live", "--dry-run", *flags, url=db.url).stderr
        return [line for line in said.splitlines() if "add up to 20" in line]

    (note,) = notes()
    assert "crt-1990.xlsx" in note and "alike in 2 other workbooks" in note
    assert len(notes("--all-notes")) == 3


def test_a_workbook_of_crf_reporter_is_named_as_such(db, run):
    rows = [
        ["TABLE 5", None, "Inventory 2020"],
        [None, None, "Submission 2022 v1"],
        ["Total waste", 1],
    ]
    done = run("import", "crt", workbook(db.folder / "old.xlsx", rows), "--live", url=db.url)
    assert done.returncode and "1 fault" in done.stderr and "CRF Reporter" in done.stderr
