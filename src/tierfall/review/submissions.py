"""Freezes a submission, and compares two."""

from collections.abc import Sequence

from tierfall.database import Connection, Row, rows_of

_HIDDEN_TOTALS = """
SELECT DISTINCT item FROM archive.frozen_cells
WHERE
    submission = %s AND confidential AND part = '' AND item IN (SELECT pollutant FROM ref.pollutants)
    AND official_table IN ('Annex I', 'Table10') AND category IN ('NATIONAL TOTAL', 'TOTAL')
ORDER BY item
"""


def freeze(
    connection: Connection,
    name: str,
    gwp: str | None = None,
    *,
    strict: bool = False,
    alone: bool = False,
) -> list[str]:
    """Returns remarks for the user. The arguments are the options of `tierfall freeze`."""
    with connection.transaction():
        connection.execute("SELECT archive.freeze(%s, %s, %s, %s)", [name, gwp, strict, alone])
        [about] = rows_of(
            connection, "SELECT * FROM report.submissions WHERE submission = %s", [name]
        )
        totals = [item for (item,) in connection.execute(_HIDDEN_TOTALS, [name])]
        guarded = "SELECT submission FROM submissions.earlier_submissions WHERE submission <> %s ORDER BY 1"
        earlier = ", ".join(repr(other) for (other,) in connection.execute(guarded, [name]))
    remarks = [
        f"CO2 equivalents are by the GWP set {about['gwp_set']}",
        errors_in_words(about["errors"]) + ": `tierfall check` lists them" * bool(about["errors"]),
    ]
    if totals:
        remarks.append(
            f"in public the national total of {', '.join(totals)} is C in some years,"
            " since it would give a confidential figure away"
        )
    if earlier and alone:
        remarks.append(f"a confidential figure may follow from the difference with {earlier}")
    elif earlier:
        remarks.append(
            f"in public it also hides what would follow from the difference with {earlier};"
            " --alone does not"
        )
    return remarks


def errors_in_words(count: int, one: str = "stands", several: str = "stand") -> str:
    return f"{count:,} errors {several}" if count > 1 else f"{count or 'no'} error {one}"


def diff(
    connection: Connection, old: str, new: str | None = None, years: Sequence[int] = ()
) -> list[Row]:
    """The recalculations from one submission to another, or to the live data."""
    return rows_of(
        connection,
        "SELECT * FROM report.recalculations(%(old)s, nullif(%(new)s, 'live'))"
        " WHERE year = ANY(%(years)s) OR cardinality(%(years)s::integer[]) = 0 ORDER BY 1, 2, 4, 3",
        {"old": old, "new": new, "years": list(years)},
    )
