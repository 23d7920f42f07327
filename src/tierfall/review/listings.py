"""The commands that list something for review: they read the user's names, and add the remarks."""

from collections.abc import Sequence

from tierfall import review
from tierfall.arguments import require
from tierfall.database import Connection, Row
from tierfall.errors import TierfallError
from tierfall.results import Explanation, Findings, Rows
from tierfall.review import checks, code_of
from tierfall.review import outstanding as returns
from tierfall.review.narration import LISTED, narrate


def with_summary(connection: Connection, rows: Sequence[Row]) -> Findings:
    errors = sum(row["severity"] == "error" for row in rows)
    remark = f"Errors: {errors:,}. Warnings: {len(rows) - errors:,}."
    found = Findings(rows, remark, columns=checks.COLUMNS)
    found.counts, found.largest_first = checks.counts(rows), checks.largest_first(rows)
    found.plant_names = checks.plant_names(connection)
    return found


def explain(
    connection: Connection,
    year: int,
    pollutant: str,
    activity: str | None,
    plant: str | None,
    nfr: str | None,
    crf: str | None,
    everything: bool,
) -> Explanation:
    pollutant, cell = code_of(connection, "pollutant", pollutant) or "", None
    if activity := code_of(connection, "activity", activity):
        plant = code_of(connection, "plant", plant)
        lines = review.explain(connection, [activity], year, pollutant, plant)
        if not lines:
            raise TierfallError(
                f"{activity} has no {pollutant} in {year}: there is no activity data,"
                " or no factor or measurement for it"
            )
        subject = ", ".join(filter(None, [activity, plant]))
    else:
        convention, largest = "NFR" if nfr else "CRF", None if everything else LISTED
        cell, lines = review.explain_cell(
            connection, convention, nfr or crf or "", year, pollutant, largest
        )
        subject = f"{convention} {cell['category']}"
    found = Explanation(lines)
    found.text = "\n".join(narrate(subject, pollutant, year, lines, cell, everything=everything))
    return found


def reconcile(connection: Connection, status: str | None) -> Rows:
    counts = review.reconciliation(connection)
    if status is not None:
        classes = list(counts[-1])[2:]
        require(status in (*classes, "all"), f"--status is one of {', '.join(classes)} or all")
        return Rows(review.reconciled_values(connection, status))
    if count := counts[-1]["unexplained"]:
        advice = "add --status unexplained to list them"
        return Rows(counts, f"{count} values are unexplained: {advice}.")
    return Rows(counts)


def backtest(connection: Connection, activity: str | None) -> Rows:
    if rows := review.backtest_errors(connection, code_of(connection, "activity", activity)):
        weighted = "Weighted: the sum of the absolute errors, over the sum of the measurements."
        return Rows(rows, f"{weighted} report.backtest lists each.")
    return Rows([], "There is no measurement at a plant to test against.")


def outstanding(connection: Connection, year: int | None, activity: str | None) -> Rows:
    late = returns.outstanding(connection, year, code_of(connection, "activity", activity))
    remark = f"Outstanding: {len(late):,}." if late else "Nothing is outstanding."
    return Rows(late, remark, columns=returns.COLUMNS)
