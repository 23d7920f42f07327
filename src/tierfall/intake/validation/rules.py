"""What ties the cells of one row together. Each rule completes the row, or refuses it."""

import re
from collections.abc import Callable
from functools import cache

from tierfall.intake.forms.notes import Notes
from tierfall.intake.validation.kinds import Kind
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.own_rules import OWN_RULES, Record, Rule
from tierfall.intake.validation.units import is_rate, says_co2_equivalent
from tierfall.names.lists import WholeFuel
from tierfall.names.spelling import Unreadable
from tierfall.tables.columns import Category, Figure, Listed, Technology, Unit
from tierfall.tables.description import Check

_MIX_AS_MASS = (
    "{} is taken as CO2 equivalents, though its unit does not say so."
    " If that is right, write the unit as t CO2e; a true mass needs its species"
)


def blank_row(kind: Kind) -> Record:
    """With all that a rule may look at, whether the table has it or not."""
    return {"pollutant": None, "fuel": None, "value": None, "own_unit": None, **kind.defaults}


def rules_for(kind: Kind, vocabulary: Vocabulary, removing: bool, notes: Notes) -> list[Rule]:
    """A row that is only to be removed needs no more than its key."""
    columns = kind.described.written
    required = [
        c.name for c in columns if c.required and not (c.may_be_blank or isinstance(c, Unit))
    ]
    rules = [_required([c for c in required if not removing or c in kind.key])]
    if kind.one_of and (not removing or kind.one_of[0] in kind.key):
        rules.append(_one_of(*kind.one_of))
    if {"from_year", "to_year"} <= set(kind.columns):
        rules.append(_period)
    for column in columns:
        if isinstance(column, Category):
            rules.append(_category(vocabulary))
        elif isinstance(column, Technology):
            rules.append(_technology(vocabulary, column.name))
        elif isinstance(column, Listed) and column.list == "fuel" and not removing:
            rules.append(_whole_fuel(vocabulary, column.name))
        elif isinstance(column, Figure):
            rules.append(_value if "unit" in kind.columns else _bare_value)
        elif isinstance(column, Unit):
            rules.append(_unit(column, kind, vocabulary, notes))
    if kind.declares and kind.name != "aliases":
        rules.append(_declare(kind.declares, vocabulary, removing, notes))
    if kind.name in OWN_RULES and (not removing or kind.name in ("activity_data", "aliases")):
        rules.append(OWN_RULES[kind.name](vocabulary, notes))
    if not removing:
        rules += map(_checked, kind.described.checks)
    return rules


def _checked(check: Check) -> Rule:
    def rule(row: Record) -> None:
        if fault := check(row):
            raise Unreadable(fault[1], fault[0])

    return rule


def _required(columns: list[str]) -> Rule:
    def rule(row: Record) -> None:
        for column in columns:
            if row[column] is None:
                raise Unreadable(f"{column} is required, and blank", column)

    return rule


def _one_of(first: str, second: str) -> Rule:
    def rule(row: Record) -> None:
        if row[first] is None and row[second] is None:
            raise Unreadable(f"{first} or {second} is required, and both are blank", first)
        if second == "category" and row[first] is not None and row[second] is not None:
            raise Unreadable("name an activity or a category, not both", second)

    return rule


def _period(row: Record) -> None:
    if "year" in row:
        if row["year"] is None:
            raise Unreadable("year is blank", "year")
        row["from_year"] = row["to_year"] = row["year"]
    if row["from_year"] and row["to_year"] and row["from_year"] > row["to_year"]:
        raise Unreadable(f"the period ends before it starts, in {row['from_year']}", "to_year")


def _in_column(column: str, look_up: Callable[..., str]) -> Callable[..., str]:
    """Remembers a look-up that depends on several cells, and blames its failure on one column."""

    @cache
    def remembered(*cells: str | None) -> str:
        try:
            return look_up(*cells)
        except Unreadable as error:
            raise Unreadable(str(error), column) from None

    return remembered


def _category(vocabulary: Vocabulary) -> Rule:
    find = _in_column("category", vocabulary.category)

    def rule(row: Record) -> None:
        if row["category"] is not None:
            row["category"] = find(row["category"], row["pollutant"])

    return rule


def _technology(vocabulary: Vocabulary, column: str) -> Rule:
    find = _in_column(column, lambda text, activity: vocabulary.technologies(activity).find(text))

    def rule(row: Record) -> None:
        if row[column] is not None:
            if row["activity"] is None:
                raise Unreadable("a technology belongs to an activity, and none is named", column)
            row[column] = find(row[column], row["activity"])

    return rule


def _whole_fuel(vocabulary: Vocabulary, column: str) -> Rule:
    """All of a fuel that is partly biomass may be given only where it is said how to split it."""

    def is_split(row: Record) -> bool:
        year = row.get("year")
        return row.get("biogenic_pct") is not None or any(
            fuel == row[column]
            and plant in (None, row.get("plant"))
            and (year is None or (first or year) <= year <= (last or year))
            for fuel, plant, first, last in vocabulary.splits
        )

    def rule(row: Record) -> None:
        if type(fuel := row[column]) is WholeFuel and not is_split(row):
            raise Unreadable(
                "the name is ambiguous: it could be all of the fuel, or its fossil part. Give its"
                f" biogenic_pct for this plant and year in a table of fuel_properties, or write {fuel}"
                f" for the fossil part and {fuel}-biomass for the rest",
                column,
            )

    return rule


def _value(row: Record) -> None:
    if row["value"] is not None:
        row["value"], row["notation_key"], per_cent, row["below_limit"], unit = row["value"]
        row["own_unit"] = unit
        if per_cent and not (row["unit"] or "").startswith("%"):
            raise Unreadable("a percentage needs a unit such as % of TSP", "value")


def _bare_value(row: Record) -> None:
    if (value := row["value"]) is not None:
        if value.unit:
            raise Unreadable("not a number: this table has no units", "value")
        row["value"], row["notation_key"] = value.number, value.keys


def _unit(column: Unit, kind: Kind, vocabulary: Vocabulary, notes: Notes) -> Rule:
    """The unit stands in a column, in a header or in the value's own cell. All must agree."""
    units = vocabulary.units
    mixes = {pollutant for pollutant in vocabulary.conventions if pollutant.endswith("-mix")}

    def look_up(text: str, pollutant: str, fuel: str | None, has_flow: bool) -> str:
        if column.of == "activity":
            return units.of_activity(text, fuel)
        if column.of == "factor":
            return units.of_factor(text, pollutant, fuel)
        if has_flow and is_rate(text):
            return units.of_concentration(text, pollutant)
        return units.of_emission(text, pollutant)

    read = _in_column("unit", look_up)
    may_have_flow = "hours" in kind.columns

    def with_own_unit(row: Record, *context: object) -> None:
        try:
            unit = read(row["own_unit"], *context)
        except Unreadable as error:
            raise Unreadable(f"not a number, nor one with a unit ({error})", "value") from None
        if row["unit"] not in (None, unit):
            cause = f"the cell is in {unit}, but its unit is given as {row['unit']}"
            raise Unreadable(cause, "value")
        row["unit"] = unit

    def rule(row: Record) -> None:
        text, pollutant = row["unit"], row["pollutant"]
        has_flow = may_have_flow and (row["hours"], row["flow_nm3_per_h"]) != (None, None)
        if text is not None:
            row["unit"] = read(text, pollutant, row["fuel"], has_flow)
        if row["own_unit"]:
            with_own_unit(row, pollutant, row["fuel"], has_flow)
        if row["unit"] is None:
            if row["value"] is not None:
                raise Unreadable("unit is required, and blank", "unit")
        elif column.of == "activity":
            row["dimension"] = units.dimensions[row["unit"]]
        elif pollutant in mixes and row["value"] is not None:
            row["stated_as_co2e"] = says_co2_equivalent(f"{text} {row['own_unit']}")
            if not row["stated_as_co2e"]:
                notes.add(_MIX_AS_MASS.format(pollutant), row["source_row"])

    return rule


def _declare(column: str, vocabulary: Vocabulary, removing: bool, notes: Notes) -> Rule:
    def rule(row: Record) -> None:
        code = row[column]
        if column == "unit":
            if not removing:
                vocabulary.units.declare(code, row["dimension"], float(row["scale"]))
            return
        names = vocabulary.lists.get(column) or vocabulary.technologies(row["activity"])
        if len(meant := names.aliased(code)) == 1:
            notes.add(f"an alias stands for its {column}, and declares no other", row["source_row"])
            code = min(meant)
        elif not names.code(code) and (alike := names.alike(code)):
            # A script writes the code 38 as 38.0, and a spreadsheet the province 08 as 8.
            if re.fullmatch(r"\d+\.0+", code) or (column == "province" and code.isdigit()):
                code = min(alike)
            elif not removing:
                cause = f"a new {column}, though it is spelled much like another"
                notes.add(cause, row["source_row"], f"{code} and {min(alike)}")
        row[column] = names.declare(code, [row.get("name")] if column != "crf" else [])
        if column == "crf":
            vocabulary.lists["CRF"].declare(code)

    return rule
