"""What is wrong with a header, in words that blame no kind of table that was not meant."""

from collections.abc import Iterable

from tierfall import tables
from tierfall.intake.faults import Fault
from tierfall.intake.validation.headers import HEADER_WITHIN_ROWS, column_named
from tierfall.intake.validation.kinds import Kind
from tierfall.intake.validation.layout import Layout
from tierfall.listing import some
from tierfall.names.spelling import loose, near_misses

_ADVICE = (
    "Say what a column is with --rename OLD=NEW, pass over it with --ignore-column,"
    " or start a mapping with --suggest-mapping"
)
_LISTED = 25


def value_faults(layout: Layout) -> list[Fault]:
    faults: list[Fault] = []
    seen: list[dict[str, str]] = []
    forms = [set(value.facts) - {"fuel", "scope"} for value in layout.values]
    for value, form in zip(layout.values, forms, strict=True):
        of_a_fuel = "fuel" in layout.columns or "fuel" in layout.constants
        if value.facts in seen:
            faults.append(layout.fault("the column stands twice", value.index))
        elif twice := set(value.facts) & set(layout.columns):
            faults.append(layout.fault(f"{min(twice)} also has a column of its own", value.index))
        elif form != forms[0]:
            cause = f"some headers give the {min(form ^ forms[0])}, and others do not"
            faults.append(layout.fault(cause, value.index))
        elif (
            value.measure == "production"
            and of_a_fuel
            and len({v.measure for v in layout.values}) > 1
        ):
            cause = (
                "the production would count as a quantity of the row's fuel: give it its own row"
            )
            faults.append(layout.fault(cause, value.index))
        seen.append(value.facts)
    return faults


def missing_columns(layout: Layout, kind: Kind, missing: list[str]) -> str:
    *others, last = missing
    columns = f"columns {', '.join(others)} and {last}" if others else f"column {last}"
    cause = f"a table of {kind.name} needs the {columns}"
    if missing == ["activity"] and kind.name == "measurements" and "plant" in layout.present:
        return f"{cause}; for whole sites, add --set activity="
    return cause


def fits_none(
    layout: Layout, misfits: dict[Kind, tuple[list[str], list[str]]], named: list[Kind]
) -> Fault:
    """Names only kinds that have all of the header's columns, and lack few."""
    lacking = {kind: missing for kind, (surplus, missing) in misfits.items() if not surplus}
    lacking = {kind: lacking[kind] for kind in named if kind in lacking} or lacking
    fewest = min(map(len, lacking.values()), default=0)
    near = sorted(
        (k for k in lacking if len(lacking[k]) <= min(fewest + 1, 3)), key=lambda k: len(lacking[k])
    )
    understood = f"understood: {_headers(layout, _understood(layout))}"
    if not near:
        return layout.fault(f"no kind of table has just these columns ({understood}). {_ADVICE}")
    lacks = "; ".join(missing_columns(layout, kind, lacking[kind]) for kind in near[:3])
    return layout.fault(f"{lacks}. A title or --set can supply a column")


def not_understood(layout: Layout, meant: Kind | None) -> list[Fault]:
    twice = [index for index in layout.unknown if column_named(layout.header(index))]
    faults = [layout.fault("the column stands twice", index) for index in twice]
    if unknown := [index for index in layout.unknown if index not in twice]:
        spellings = {
            spelling: column
            for column, others in tables.headers().items()
            if column not in layout.own and (meant is None or column in meant.columns)
            for spelling in (column, *others)
        }
        hints = {
            i: near
            for i in unknown[:_LISTED]
            if (near := _misspellings(layout.header(i), spellings))
        }
        cause = "unknown column" + (f" in a table of {meant.name}" if meant else "")
        first = min(hints or unknown)
        cause += f"; did you mean {hints[first][0]!r}?" if hints else "."
        cause += f" {_listing(layout, unknown, _understood(layout))}"
        faults.append(layout.fault(cause, first))
    return faults


def _misspellings(header: str, spellings: Iterable[str]) -> list[str]:
    """Only slips of the keys: GNFR is no misspelt NFR, and a header with a unit gets no hint."""
    near = [] if "(" in header else near_misses(header, spellings, cutoff=0.8)
    return [n for n in near if loose(n[0]) == loose(header[0]) and abs(len(n) - len(header)) < 3]


def no_header(layout: Layout) -> Fault:
    """For the likeliest header of a sheet in which none was found."""
    indexes = [index for index, header in enumerate(layout.headers) if header]
    known = [index for index in indexes if column_named(layout.header(index))]
    unknown = [index for index in indexes if index not in known]
    others = "; --sheet chooses the sheets to read" * (len(layout.sheet.workbook) > 1)
    return layout.fault(
        f"no header with known column names in the first {HEADER_WITHIN_ROWS} rows."
        f" {_listing(layout, unknown, known)}{others}"
    )


def _listing(layout: Layout, unknown: list[int], known: list[int]) -> str:
    return (
        f"Not understood: {_headers(layout, unknown) or 'none'}."
        f" Understood: {_headers(layout, known) or 'none'}. {_ADVICE}"
    )


def _understood(layout: Layout) -> list[int]:
    return sorted({*layout.columns.values(), *layout.figure_indexes} - set(layout.origins))


def _headers(layout: Layout, indexes: list[int]) -> str:
    return some([repr(layout.header(index)[:60]) for index in indexes], _LISTED)
