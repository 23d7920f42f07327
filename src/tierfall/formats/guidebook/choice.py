"""Chooses rows of the guidebook's catalogue: one table, or a chapter's Tier 1 tables by fuel."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tierfall.database import Row
from tierfall.errors import TierfallError
from tierfall.formats.guidebook.fuels import labels_for, names_a_fuel
from tierfall.names.spelling import loose

_VARIANTS = ("technology", "fuel", "abatement", "region", "entry")
_EUROPE = ("eu", "eu region")


@dataclass
class Choice:
    """The rows for each fuel (None is production), and what the analyst should know of them."""

    entries: dict[str | None, list[Row]] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)


def title(chapter: str, table: str) -> str:
    return f"EMEP/EEA guidebook, {chapter}, Table {table}"


def choose_table(
    entries: list[Row], chapter: str, table: str, fuels: Sequence[str], where: Mapping[str, str]
) -> Choice:
    tables = sorted({entry["table_code"] for entry in entries if entry["table_code"]})
    if table not in tables:
        raise TierfallError(f"chapter {chapter} has no table {table}; it has {', '.join(tables)}")
    name, entries = title(chapter, table), [e for e in entries if e["table_code"] == table]
    _require_variants(entries, where, "the table")
    entries = _narrowed(entries, where)
    if not (chosen := _one_for_each_pollutant(entries, name)):
        raise TierfallError(
            f"{name} has no usable emission factor: see `problem` in report.guidebook"
        )
    for entry in chosen:
        if not _fits(entry, for_fuel=bool(fuels)):
            advice = ", not per fuel: leave out --fuel" if fuels else ": name the fuel with --fuel"
            raise TierfallError(f"{name} is in {entry['printed_unit']}{advice}")
    remarks = [
        f"check that the table's {column} fits: {said}"
        for column in ("fuel", "technology", "abatement", "basis")
        if (said := _said(chosen, column))
    ]
    served: list[str | None] = [*fuels] or [None]
    return Choice(dict.fromkeys(served, chosen), remarks + _cautions(entries, chosen))


def choose_tier1(
    entries: list[Row], chapter: str, fuels: Sequence[Row | None], where: Mapping[str, str]
) -> Choice:
    """`fuels` are rows of ref.fuels, and None for production."""
    entries = [entry for entry in entries if entry["tier"] == "T1"]
    _require_variants(entries, where, f"the Tier 1 tables of {chapter}")
    labels = {entry["fuel"] for entry in entries if entry["fuel"]}
    choice, reasons = Choice(), []
    for fuel in fuels:
        if fuel is None:
            code, offered = None, [e for e in entries if not names_a_fuel(e["fuel"])]
        else:
            fitting = labels_for(fuel["fuel"], fuel["name"], fuel["fuel_group"], labels)
            code, offered = fuel["fuel"], [e for e in entries if e["fuel"] in fitting]
        served = code or "production"
        offered, regions = _in_europe(_narrowed(offered, where))
        usable = [entry for entry in offered if _fits(entry, for_fuel=code is not None)]
        chosen = _one_for_each_pollutant(usable, f"Tier 1 of {chapter}, for {served},")
        if all(entry["unit"].startswith("%") for entry in chosen):
            reason = f"no Tier 1 table of {chapter} fits, so it gets no factor"
            if other_unit := [e for e in offered if e not in usable and not e["problem"]]:
                reason = _in_another_unit(other_unit[0], chapter, for_fuel=code is not None)
                reasons.append(f"{served}: {reason}")
            choice.remarks.append(f"{served}: {reason}")
            continue
        choice.entries[code] = chosen
        about = [
            said for column in ("fuel", "technology", "basis") if (said := _said(chosen, column))
        ]
        choice.remarks.append(
            f"{served}: {len(chosen)} factor{'s' * (len(chosen) > 1)} from Table {_said(chosen, 'table_code')}"
            + (f" ({'; '.join(about)})" if about else "")
        )
        unfit = [
            f"{e['printed_pollutant']} is left out: it is in {e['printed_unit']}"
            for e in offered
            if e not in usable
        ]
        choice.remarks += [f"{served}: {r}" for r in regions + unfit + _cautions(offered, chosen)]
    if reasons and not choice.entries:
        raise TierfallError("; ".join(reasons))
    if not choice.entries:
        served = ", ".join(fuel["fuel"] if fuel else "production" for fuel in fuels)
        has = (
            f"its tables are for {'; '.join(sorted(labels))}"
            if labels
            else "see `problem` in report.guidebook"
        )
        raise TierfallError(f"no Tier 1 table of {chapter} fits {served}: {has}")
    return choice


def _in_another_unit(entry: Row, chapter: str, for_fuel: bool) -> str:
    table = entry["table_code"]
    said = f"Table {table} of {chapter} is in {entry['printed_unit']}"
    if for_fuel:
        return f"{said}, not per fuel: give the activity that quantity, and adopt {chapter} {table}"
    return f"{said}, which needs a fuel"


def _require_variants(entries: list[Row], where: Mapping[str, str], among: str) -> None:
    for column, wanted in where.items():
        if column not in _VARIANTS:
            raise TierfallError(f"--where takes one of {', '.join(_VARIANTS)}, not {column!r}")
        if not any(loose(str(entry[column])) == loose(wanted) for entry in entries):
            raise TierfallError(f"no row of {among} has the {column} {wanted!r}")


def _narrowed(entries: list[Row], where: Mapping[str, str]) -> list[Row]:
    """Without the other variants. A condition that none of these rows meets is another fuel's."""
    for column, wanted in where.items():
        named = [e for e in entries if loose(str(e[column])) == loose(wanted)]
        if named and column == "entry":
            settled = named[0]["printed_pollutant"]
            entries = [e for e in entries if e in named or e["printed_pollutant"] != settled]
        elif named:  # `Gasoline` holds for `Gasoline: two-stroke` too
            general = (None, wanted.partition(":")[0].strip().lower())
            entries = [
                e for e in entries if e in named or (e[column] and e[column].lower()) in general
            ]
    return entries


def _in_europe(entries: list[Row]) -> tuple[list[Row], list[str]]:
    """Of the regions that a factor is given for, the EU. The export has them under abatement too."""
    remarks = []
    for column in ("abatement", "region"):
        for european in [e for e in entries if loose(e[column] or "") in _EUROPE]:
            others = [
                e
                for e in entries
                if e["pollutant"] == european["pollutant"]
                and loose(e[column] or "eu") not in _EUROPE
            ]
            if others:
                entries = [e for e in entries if e not in others]
                remarks.append(
                    f"{european['printed_pollutant']} is that of the {european[column]};"
                    f' for another, add --where "{column}={others[0][column]}"'
                )
    return entries, remarks


def _one_for_each_pollutant(entries: list[Row], name: str) -> list[Row]:
    by_pollutant: dict[str, list[Row]] = defaultdict(list)
    for entry in entries:
        if not entry["problem"]:
            by_pollutant[entry["pollutant"]].append(entry)
    for pollutant, rivals in by_pollutant.items():
        if len({(rival["value"], rival["unit"]) for rival in rivals}) > 1:
            column = next(c for c in _VARIANTS if len({r[c] for r in rivals if r[c]}) > 1)
            if column == "entry" and "; " in (tables := _said(rivals, "table_code")):
                raise TierfallError(
                    f"{name} has several tables for {pollutant}: name one of {tables}"
                )
            choices = ", ".join(sorted({f'"{column}={r[column]}"' for r in rivals if r[column]}))
            raise TierfallError(
                f"{name} has several factors for {pollutant}: add --where with one of {choices}"
            )
    return [rivals[0] for rivals in by_pollutant.values()]


def _fits(entry: Row, for_fuel: bool) -> bool:
    """A factor per GJ would never meet production, and one per tonne of steel must not meet coke.

    A mass that is `burned`, in a flare or a forest, may be held as either. An area is no fuel.
    """
    unit, basis = entry["unit"] or "", entry["basis"] or ""
    if re.search(r"/[MGTP]J$", unit) or "fuel" in basis:
        return for_fuel
    return not (for_fuel and basis) or ("burn" in basis and "area" not in basis)


def _said(entries: list[Row], column: str) -> str:
    return "; ".join(sorted({entry[column] for entry in entries if entry[column]}))


def _cautions(entries: list[Row], chosen: list[Row]) -> list[str]:
    return [
        f"{e['printed_pollutant']} is left out: {e['problem']}" for e in entries if e["problem"]
    ] + [f"check {e['printed_pollutant']}: {e['note']}" for e in chosen if e["note"]]
