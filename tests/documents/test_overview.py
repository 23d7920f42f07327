"""The overview's chart of greenhouse gases."""

import re

from tierfall.documents.pages import write_all_sheets


def test_a_year_with_a_gas_that_has_no_gwp_gets_no_bar(db):
    db.load(
        settings="setting,value\ngwp,AR4",
        activities="activity,crf\nworks,2B2",
        measurements="""
            activity,year,pollutant,value,unit
            works,2000,N2O,1,kt
            works,2001,N2O,1,kt
            works,2001,HFC-41,5,kt
        """,
    )
    page = write_all_sheets(db.connection, db.folder / "site").read_text(encoding="utf-8")
    assert re.findall(r"<title>(\d{4}), [^<]*: ([\d.]+) kt CO2e", page) == [("2000", "298")]
    assert ">?</text>" in page and "a gas has no GWP" in page
