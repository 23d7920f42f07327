"""Lists the findings of the checks, and accepts them."""

from collections.abc import Callable, Sequence
from difflib import get_close_matches
from functools import partial
from operator import itemgetter

from tierfall.database import Connection, Row, rows_of
from tierfall.database.side_by_side import side_by_side
from tierfall.errors import TierfallError

COLUMNS = (
    *("finding", "severity", "check_name", "activity", "plant", "year", "pollutant", "message"),
    *("tonnes", "share_pct", "share_of"),
)
_FINDINGS = """
SELECT
    finding, severity, check_name, activity, plant, year, pollutant, message, {reason}
    tonnes, share_pct, share_of
FROM review.weighed_findings(%(errors_only)s, %(totals)s::jsonb)
WHERE
    check_name = %(check)s AND (accepted_because IS NOT NULL) = %(accepted)s
    AND base.covers(%(severity)s, severity) AND base.covers(%(activity)s, activity)
    AND (%(plant)s::text IS NULL OR %(plant)s = ANY(plants))
    AND coalesce(years @> %(year)s::integer, TRUE)
ORDER BY
    activity COLLATE "C", plant COLLATE "C", year, pollutant COLLATE "C", message COLLATE "C"
"""
# The order in which they start. Those with nothing to weigh run while the national totals are
# added up. Then come the slowest, so that no connection is left with one of them at the end.
_CHECKS = """
SELECT viewname
FROM pg_catalog.pg_views
WHERE schemaname = 'checks'
ORDER BY
    EXISTS (
        SELECT FROM pg_catalog.pg_attribute
        WHERE attrelid = format('%I.%I', schemaname, viewname)::regclass AND attname IN ('tonnes', 'affected')
    ),
    array_position('{far_from_default, factor_jump, particle_order, impossible_co2}', viewname), viewname
"""


def findings(
    connection: Connection,
    activity: str | None = None,
    *,
    accepted: bool = False,
    severity: str | None = None,
    checks: Sequence[str] = (),
    plant: str | None = None,
    year: int | None = None,
    connect: Callable[[], Connection] | None = None,
) -> list[Row]:
    """Errors first. With `accepted`, those that have been accepted instead of the open ones.

    A finding about several plants or years is found under each of them. Given a way to
    `connect` again, several checks run at a time.
    """
    wanted = {
        "errors_only": severity == "error",
        "accepted": accepted,
        "severity": severity,
        "activity": activity,
        "plant": plant,
        "year": year,
        "totals": None,
    }
    query = _FINDINGS.format(reason="accepted_because," * accepted)

    def add_up(connection: Connection) -> list[Row]:
        """A check that starts before this is done adds them up itself, if it needs them."""
        ((wanted["totals"],),) = connection.execute("SELECT review.totals_by_name()::text")
        return []

    def run(name: str, connection: Connection) -> list[Row]:
        return rows_of(connection, query, wanted | {"check": name})

    jobs = [partial(run, name) for name in _check_names(connection, checks)]
    found = side_by_side(connection, connect, [add_up, *jobs] if len(jobs) > 1 else jobs)
    return sorted(found, key=itemgetter("severity", "check_name"))


def largest_first(found: Sequence[Row]) -> list[Row]:
    """By share of the national total. Those of no known size come last, in the order given."""
    return sorted(found, key=lambda f: (f["share_pct"] is None, -(f["share_pct"] or 0)))


def counts(found: Sequence[Row]) -> list[Row]:
    """For each check that found anything: how much, and the largest share."""
    by_check: dict[str, Row] = {}
    for finding in largest_first(found):
        name = finding["check_name"]
        first = {"check_name": name, "errors": 0, "warnings": 0, "share_pct": finding["share_pct"]}
        by_check.setdefault(name, first)[f"{finding['severity']}s"] += 1
    return sorted(by_check.values(), key=lambda count: not count["errors"])


def plant_names(connection: Connection) -> dict[str, str]:
    """The names of the plants whose code does not say it."""
    query = "SELECT plant, name FROM input.plants WHERE strpos(lower(name), lower(plant)) <> 1"
    return dict(connection.execute(query).fetchall())


def standing_errors(connection: Connection) -> int:
    """How many errors are open. Quicker than counting `findings`."""
    return int(connection.execute("SELECT review.open_errors()").fetchall()[0][0])


def accept(connection: Connection, ids: Sequence[str], reason: str) -> None:
    if not reason.strip():
        raise TierfallError("give the reason for accepting it")
    with connection.transaction():
        accepted = connection.execute(
            "INSERT INTO input.accepted_findings (finding, check_name, message, reason)"
            " SELECT DISTINCT ON (finding) finding, check_name, message, %s FROM report.all_findings"
            " WHERE finding = ANY(%s)"
            " ON CONFLICT (finding) DO UPDATE SET reason = excluded.reason RETURNING finding",
            [reason, list(ids)],
        ).fetchall()
        if unknown := set(ids) - {finding for (finding,) in accepted}:
            raise TierfallError(
                f"there is no finding {min(unknown)!r}: `tierfall check` lists them"
            )


def _check_names(connection: Connection, asked: Sequence[str]) -> list[str]:
    known = [name for (name,) in connection.execute(_CHECKS)]
    for name in asked:
        if name not in known:
            choices = get_close_matches(name, known) or sorted(known)
            raise TierfallError(f"there is no check {name!r}: choose {', '.join(choices)}")
    return [name for name in known if name in asked or not asked]
