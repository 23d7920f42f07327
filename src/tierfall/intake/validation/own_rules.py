"""The rules that hold for the rows of one kind of table only."""

import re
from collections.abc import Callable
from typing import Any

from tierfall.intake.forms.notes import Notes
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.units import tidy
from tierfall.names.spelling import Unreadable
from tierfall.tables.rules import SETTINGS

Record = dict[str, Any]
Rule = Callable[[Record], None]

_NO_PLANT_IN_A_TOTAL = "a total that includes the plants names no plant"
_NOTHING = ("na", "n/a", "n.a.", "nan", "none", "null")  # as programs write a blank


def _activity_data(vocabulary: Vocabulary, _: Notes) -> Rule:
    def rule(row: Record) -> None:
        if row["total_of"] == "fuel_group" and not (row["includes_plants"] and row["fuel"]):
            raise Unreadable("it needs a fuel, and yes in includes_plants", "total_of")
        if row["plant"] is None:
            return
        if row["includes_plants"]:
            raise Unreadable(_NO_PLANT_IN_A_TOTAL, "includes_plants")
        if row["province"] is not None:
            stands_in = vocabulary.plant_provinces.get(row["plant"])
            if row["province"] != stands_in:
                where = f"is in province {stands_in}" if stands_in else "has no province"
                raise Unreadable(f"plant {row['plant']} {where} in the table of plants", "province")
            row["province"] = None

    return rule


def _plants(vocabulary: Vocabulary, notes: Notes) -> Rule:
    def rule(row: Record) -> None:
        if (text := row["facility_id"]) and text.lower() in _NOTHING:
            # Plants that share an id are one facility.
            notes.add("read as no facility_id", row["source_row"], text)
            row["facility_id"] = None
        if row["province"] is not None:
            vocabulary.plant_provinces[row["plant"]] = row["province"]

    return rule


def _fuels(vocabulary: Vocabulary, _: Notes) -> Rule:
    def rule(row: Record) -> None:
        vocabulary.fuel_groups[row["fuel"]] = row["fuel_group"]

    return rule


def _note_a_fraction(row: Record, column: str, notes: Notes) -> None:
    if row[column] is not None and 0 < row[column] <= 1:
        notes.add(
            f"{column} is 1 or less, and is read as per cent: a half is 50", row["source_row"]
        )


def _abatement(_: Vocabulary, notes: Notes) -> Rule:
    return lambda row: _note_a_fraction(row, "efficiency_pct", notes)


def _fuel_properties(vocabulary: Vocabulary, notes: Notes) -> Rule:
    def rule(row: Record) -> None:
        _note_a_fraction(row, "biogenic_pct", notes)
        if row["biogenic_pct"] is not None:
            vocabulary.splits.append((row["fuel"], row["plant"], row["from_year"], row["to_year"]))

    return rule


def _aliases(vocabulary: Vocabulary, _: Notes) -> Rule:
    """The alias is known from the first step on, though its name may be declared only later."""

    def of_a_unit(alias: str, name: str) -> tuple[str, str]:
        units = vocabulary.units
        units.add_alias(alias, name)
        if (unit := units.spelled(tidy(name))) is None:
            raise Unreadable("unknown unit: give its symbol", "name")
        if (owner := units.spelled(tidy(alias))) not in (None, unit):
            raise Unreadable(f"this is a name of the unit {owner} already", "alias")
        return alias, unit

    def of_a_name(which: str, alias: str, name: str) -> tuple[str, str]:
        names = vocabulary.lists[which]
        alias = names.add_alias(alias, name)
        try:
            code = names.find(name)
        except Unreadable as error:
            raise Unreadable(str(error), "name") from None
        if type(code) is not str:
            raise Unreadable(f"the name is ambiguous: write the code {code}", "name")
        if (owner := names.code(alias)) not in (None, code):
            raise Unreadable(f"this is the code of the {which} {owner} already", "alias")
        return names.add_alias(alias, code), code

    def rule(row: Record) -> None:
        if row["name"] is None:
            return  # it is to be removed
        if row["list"] == "unit":
            row["alias"], row["name"] = of_a_unit(row["alias"], row["name"])
        else:
            row["alias"], row["name"] = of_a_name(row["list"], row["alias"], row["name"])

    return rule


def _implicit_rules(_: Vocabulary, __: Notes) -> Rule:
    def rule(row: Record) -> None:
        if isinstance(row["reference_year"], str):
            row["interpolate"] = row["reference_year"] == "interpolate"
            row["reference_year"] = None

    return rule


def _gap_rules(_: Vocabulary, __: Notes) -> Rule:
    def rule(row: Record) -> None:
        if (row["method"] == "surrogate") != (row["surrogate"] is not None):
            raise Unreadable("the method surrogate, and no other, names a series", "surrogate")

    return rule


def _measurements(_: Vocabulary, notes: Notes) -> Rule:
    def rule(row: Record) -> None:
        if row["activity"] is None:
            if row["plant"] is None:
                raise Unreadable("activity is required, unless a plant is named", "activity")
            notes.add("with no activity, the figure is that of the whole site", row["source_row"])
        if row["includes_plants"] and row["plant"] is not None:
            raise Unreadable(_NO_PLANT_IN_A_TOTAL, "includes_plants")
        if row["scope"] == "fossil" and row["pollutant"] != "CO2":
            if not row.get("beside_others"):
                raise Unreadable("only CO2 has a fossil scope", "scope")
            row["scope"] = "total"
        if row["hours"] is None and row["flow_nm3_per_h"] is None:
            return
        if row["value"] is None or "/" not in row["unit"]:
            if row["value"] is not None:
                notes.add("a mass is the year's, whatever the flow and hours", row["source_row"])
            row["hours"] = row["flow_nm3_per_h"] = None
            row["unit"] = None if "/" in (row["unit"] or "") else row["unit"]
        elif row["hours"] is None or row["flow_nm3_per_h"] is None:
            blank = "hours" if row["hours"] is None else "flow_nm3_per_h"
            raise Unreadable(f"a concentration needs {blank} too", blank)
        elif row["value"] < 0:
            raise Unreadable("a concentration cannot be negative", "value")

    return rule


def _recoveries(_: Vocabulary, __: Notes) -> Rule:
    def rule(row: Record) -> None:
        if row["biogenic"] and row["pollutant"] != "CO2":
            raise Unreadable("only CO2 is told apart as biogenic", "biogenic")

    return rule


def _settings(_: Vocabulary, __: Notes) -> Rule:
    words = {"sí": "yes", "si": "yes", "true": "yes", "false": "no", "ninguno": "none"}

    def rule(row: Record) -> None:
        pattern, in_words = SETTINGS[row["setting"]]
        text = words.get(row["value"].lower(), row["value"].lower())
        if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
            raise Unreadable(
                "the mark could be a decimal or group thousands: leave it out", "value"
            )
        for spelling in (row["value"].upper(), text.replace(",", ".")):
            if re.fullmatch(pattern, spelling, re.ASCII):
                row["value"] = spelling
                return
        raise Unreadable(f"{row['setting']} is {in_words}", "value")

    return rule


OWN_RULES: dict[str, Callable[[Vocabulary, Notes], Rule]] = {
    "abatement": _abatement,
    "activity_data": _activity_data,
    "aliases": _aliases,
    "fuel_properties": _fuel_properties,
    "fuels": _fuels,
    "gap_rules": _gap_rules,
    "implicit_rules": _implicit_rules,
    "measurements": _measurements,
    "plants": _plants,
    "recoveries": _recoveries,
    "settings": _settings,
}
