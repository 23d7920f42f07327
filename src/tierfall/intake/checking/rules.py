"""What ties the cells of one row together. Each rule completes the row, or refuses it."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from tierfall.intake.checking.kinds import Kind
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.faults import Unreadable
from tierfall.tables.columns import Category, Figure, Technology, Unit
from tierfall.tables.description import Check
from tierfall.tables.rules import SETTINGS

Record = dict[str, Any]
Rule = Callable[[Record], None]


def rules_for(kind: Kind, vocabulary: Vocabulary, removing: bool) -> list[Rule]:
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
        elif isinstance(column, Figure):
            rules.append(_value)
        elif isinstance(column, Unit):
            rules.append(_unit(column, vocabulary))
    if kind.declares:
        rules.append(_declare(kind.declares, vocabulary))
    if kind.name in _OWN_RULES and not (removing and kind.name != "activity_data"):
        rules.append(_OWN_RULES[kind.name](vocabulary))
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


def _in_column(column: str, look_up: Callable[[str, str], str]) -> Callable[[str, str], str]:
    """Remembers a look-up that depends on two cells, and blames its failure on one column."""

    @cache
    def remembered(text: str, context: str) -> str:
        try:
            return look_up(text, context)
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


def _value(row: Record) -> None:
    if row["value"] is not None:
        row["value"], row["notation_key"], per_cent, row["below_limit"] = row["value"]
        if per_cent and not (row["unit"] or "").startswith("%"):
            raise Unreadable("a percentage needs a unit such as % of TSP", "value")


def _unit(column: Unit, vocabulary: Vocabulary) -> Rule:
    units = vocabulary.units
    readers: dict[str, Callable[[str, str], str]] = {
        "activity": lambda text, _: units.of_activity(text),
        "emission": units.of_emission,
        "factor": units.of_factor,
    }
    read = _in_column("unit", readers[column.of])
    read_concentration = _in_column("unit", units.of_concentration)

    def rule(row: Record) -> None:
        if row["unit"] is not None and (row.get("hours"), row.get("flow_nm3_per_h")) != (
            None,
            None,
        ):
            row["unit"] = read_concentration(row["unit"], row["pollutant"])
        elif row["unit"] is not None:
            row["unit"] = read(row["unit"], row.get("pollutant", ""))
            row["dimension"] = units.dimensions.get(row["unit"])
        elif row.get("value") is not None:
            raise Unreadable("unit is required, and blank", "unit")

    return rule


def _declare(column: str, vocabulary: Vocabulary) -> Rule:
    def rule(row: Record) -> None:
        if column == "unit":
            vocabulary.units.declare(row["unit"], row["dimension"])
            return
        names = vocabulary.lists.get(column) or vocabulary.technologies(row["activity"])
        if column == "province" and row[column].isdigit():
            row[column] = min(names.matches(row[column]) or {row[column]})
        row[column] = names.declare(row[column], [row.get("name")])

    return rule


def _activity_data(vocabulary: Vocabulary) -> Rule:
    def rule(row: Record) -> None:
        if row["plant"] is None:
            return
        if row["includes_plants"]:
            raise Unreadable("a total that includes the plants names no plant", "includes_plants")
        if row["province"] is not None:
            stands_in = vocabulary.plant_provinces.get(row["plant"])
            if row["province"] != stands_in:
                where = f"is in province {stands_in}" if stands_in else "has no province"
                raise Unreadable(f"plant {row['plant']} {where} in the table of plants", "province")
            row["province"] = None

    return rule


def _plants(vocabulary: Vocabulary) -> Rule:
    def rule(row: Record) -> None:
        if row["province"] is not None:
            vocabulary.plant_provinces[row["plant"]] = row["province"]

    return rule


def _implicit_rules(_: Vocabulary) -> Rule:
    def rule(row: Record) -> None:
        if isinstance(row["reference_year"], str):
            row["interpolate"] = row["reference_year"] == "interpolate"
            row["reference_year"] = None

    return rule


def _gap_rules(_: Vocabulary) -> Rule:
    def rule(row: Record) -> None:
        if (row["method"] == "surrogate") != (row["surrogate"] is not None):
            raise Unreadable("the method surrogate, and no other, names a series", "surrogate")

    return rule


def _measurements(_: Vocabulary) -> Rule:
    def rule(row: Record) -> None:
        if row["plant"] is None:
            if row["activity"] is None:
                raise Unreadable("activity is required, unless a plant is named", "activity")
        elif row["includes_plants"]:
            raise Unreadable("a total that includes the plants names no plant", "includes_plants")
        if row["scope"] == "fossil" and row["pollutant"] != "CO2":
            raise Unreadable("only CO2 has a fossil scope", "scope")
        if (row["hours"] is None) != (row["flow_nm3_per_h"] is None):
            blank = "hours" if row["hours"] is None else "flow_nm3_per_h"
            raise Unreadable(f"a concentration needs {blank} too", blank)
        if row["hours"] is not None and row["unit"] is None:
            row["hours"] = row["flow_nm3_per_h"] = None  # beside a notation key they say nothing

    return rule


def _recoveries(_: Vocabulary) -> Rule:
    def rule(row: Record) -> None:
        if row["biogenic"] and row["pollutant"] != "CO2":
            raise Unreadable("only CO2 is told apart as biogenic", "biogenic")

    return rule


def _settings(_: Vocabulary) -> Rule:
    words = {"sí": "yes", "si": "yes", "true": "yes", "false": "no", "ninguno": "none"}

    def rule(row: Record) -> None:
        pattern, in_words = SETTINGS[row["setting"]]
        text = words.get(row["value"].lower(), row["value"].lower())
        # 0,1 is a tenth, but 1,000 may be a thousand.
        decimal = re.sub(r"^(0|\d+(?!\d*,\d{3}$)),(\d+)$", r"\1.\2", text)
        for spelling in (row["value"].upper(), text, decimal):
            if re.fullmatch(pattern, spelling, re.ASCII):
                row["value"] = spelling
                return
        raise Unreadable(f"{row['setting']} is {in_words}", "value")

    return rule


_OWN_RULES: dict[str, Callable[[Vocabulary], Rule]] = {
    "activity_data": _activity_data,
    "plants": _plants,
    "measurements": _measurements,
    "recoveries": _recoveries,
    "settings": _settings,
    "implicit_rules": _implicit_rules,
    "gap_rules": _gap_rules,
}
