"""What each variable of the reporting tool stands for, worked out from its name.

A name is [category][classification][measure][gas][parameter][unit], less the parts that are empty.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tierfall.database import Row


class Place(NamedTuple):
    """A cell of the CRT's figures, as in report.crt_figures."""

    category: str
    part: str
    item: str


@dataclass(frozen=True)
class Variable:
    uid: str
    place: Place
    scale: float = 1  # from the unit of report.crt_figures to its own
    is_detail: bool = False  # a part of its place that tierfall does not tell apart


_CODE = re.compile(r"(\d)(?:\(I+V?\))?((?:\.\w+)*)\.?\s")
_OLD_CODES = {"5C21b": "5C2aii", "5C22b": "5C2bii"}
_EMPTY = ("no classification", "no gas", "no parameter", "no unit")
_FUELS = {
    "fuels": "",
    "fossil fuels": "",
    "liquid fuels": "liquid",
    "solid fuels": "solid",
    "gaseous fuels": "gaseous",
    "other fossil fuels": "other",
    "peat": "peat",
    "biomass": "biomass",
    "gasoline": "liquid/gasoline",
    "aviation gasoline": "liquid/aviation-gasoline",
    "jet kerosene": "liquid/jet-kerosene",
    "diesel oil": "liquid/gas-oil",
    "gas/diesel oil": "liquid/gas-oil",
    "residual fuel oil": "liquid/fuel-oil",
    "liquefied petroleum gases (lpg)": "liquid/lpg",
    "other liquid fuels": "liquid/other",
}
_MIXES = {
    "unspecified mix of hfcs": "HFC-mix",
    "unspecified mix of pfcs": "PFC-mix",
    "unspecified mix of hfcs and pfcs": "HFC-PFC-mix",
}
_OF_A_GAS = {
    "emissions": "{}",
    "indirect emissions": "{}",
    "amount captured": "{} recovered",
    "recovery": "{} recovered",
    "recovery/flaring": "{} recovered",
    "amount of ch4 flared": "{} recovered flared",
    "amount of ch4 for energy recovery": "{} recovered used",
    "method": "{} method",
    "emission factor information": "{} factor type",
}
# The item, the categories where it is that item, and the unit that it must be in.
_OTHER_MEASURES: dict[str, tuple[str, str | tuple[str, ...], str | tuple[str, ...]]] = {
    "fuel consumption": ("consumption", "1", "tj"),
    "amount of fuel produced": ("production", "1B1", "mt"),
    "activity data": ("production", ("1B2", "2"), ("", "kt")),
    "unit": ("unit", "1B2", ""),
    "co2 transported": ("production", "1C", "kt"),
    "co2 injected": ("production", "1C", "kt"),
    "population": ("production", "3A", "1000s"),
    "average gross energy intake (ge)": ("given GE", "3A", "mj/head/day"),
    "average ch4 conversion rate (ym)": ("given Ym", "3A", "%"),
    "amount applied": ("production", "3", "t/year"),
    "annual waste at the swds": ("production", "5A", "kt"),
    "mcf": ("given MCF", "5A", ""),
    "annual waste amount treated": ("production", "5B", "kt dm"),
    "amount of wastes incinerated": ("production", "5C", "kt wet weight"),
    "amount of wastes open burned": ("production", "5C", "kt wet weight"),
    "total organic product": ("production", "5D", "kt dc"),
    "sludge removed": ("given sludge", "5D", "kt dc"),
    "n in effluent": ("given nitrogen", "5D", "kt"),
}
_STORAGE = {
    "long-term storage of c in waste disposal sites": "5F1",
    "annual change in total long-term c storage": "5F2",
    "annual change in total long-term c storage in hwp waste": "5F3",
}
_OWN_MEASURES = {
    "emissions": "{}",
    "recovery": "{} recovered",
    "method": "{} method",
    "factor_type": "{} factor type",
}


class Variables:
    """`listed` is the UNFCCC's list, and `own` the table etf_uids, which beats it."""

    def __init__(
        self,
        listed: Mapping[str, str],
        own: Iterable[Row],
        categories: Sequence[Row],
        pollutants: Sequence[Row],
    ) -> None:
        self._names = {row["category"]: _plain(row["name"]) for row in categories}
        self._families = {row["pollutant"]: row["family"] for row in pollutants}
        gases = (*self._families, *self._families.values(), "NOx", "CO", "NMVOC", "SOx")
        self._gases = {_plain(gas): gas for gas in gases} | _MIXES
        self.by_uid = {
            uid: found for uid, name in listed.items() if (found := self._read(uid, name))
        }
        self.at: dict[Place, list[Variable]] = defaultdict(list)
        for variable in self.by_uid.values():
            if not variable.is_detail:
                self.at[variable.place].append(variable)
        for variable in map(self._own, own):
            self.by_uid[variable.uid], self.at[variable.place] = variable, [variable]
        self.at = dict(self.at)

    def _own(self, row: Row) -> Variable:
        """Its unit is that of the standard rows: tonnes for an F-gas, and else the table's."""
        gas, measure, category = row["pollutant"], row["measure"], row["crf"]
        family = self._families.get(gas)
        if measure == "activity_data":
            item = "consumption" if category.startswith(("1A", "1D")) else "production"
        else:
            item = _OWN_MEASURES[measure].format(
                gas if measure in ("emissions", "recovery") else family or gas
            )
        in_tonnes = measure in ("emissions", "recovery") and family not in (
            None,
            "CO2",
            "CH4",
            "N2O",
        )
        place = Place(category, row["part"] or "", item)
        return Variable(row["uid"].lower(), place, 1000 if in_tonnes else 1)

    def _read(self, uid: str, name: str) -> Variable | None:
        head, *rest = re.findall(r"\[([^\]]*)\]", name) or [""]
        parts = [part for part in map(_plain, rest) if part not in _EMPTY]
        at = next(
            (n for n, part in enumerate(parts[:2]) if part in _OF_A_GAS | _OTHER_MEASURES), None
        )
        if at is None or not (found := _CODE.match(head)):
            return None
        category = found[1] + found[2].replace(".", "")
        category, measure, after = _OLD_CODES.get(category, category), parts[at], parts[at + 1 :]
        if measure == "indirect emissions":
            category = f"IND{category}"
        elif category == "5F" and after[1:] and after[1] in _STORAGE:
            category = _STORAGE[after.pop(1)]
        meaning = self._item(category, measure, after)
        if meaning is None or category not in self._names:
            return None
        item, scale, has_parameter = meaning
        row = self._row(category, parts[0]) if at else (category, "")
        is_detail = has_parameter or row is None or "(" in found[0]
        return Variable(uid, Place(*(row or (category, "")), item), scale, is_detail)

    def _item(
        self, category: str, measure: str, after: list[str]
    ) -> tuple[str, float, bool] | None:
        """The item, its scale, and whether a parameter such as `from stocks` narrows it."""
        if measure in _OTHER_MEASURES:
            item, under, units = _OTHER_MEASURES[measure]
            fits = " ".join(after) in ((units,) if isinstance(units, str) else units)
            return (item, 1, False) if fits and category.startswith(under) else None
        if not after or (gas := self._gases.get(after[0])) is None:
            return None
        item = _OF_A_GAS[measure].format(gas)
        if measure in ("method", "emission factor information"):
            return item, 1, len(after) > 1
        unit = after[-1].removesuffix(" co2 equivalent") if gas.endswith("-mix") else after[-1]
        scale = {"kt": 1, "t": 1000}.get(unit)
        return None if scale is None else (item, scale, len(after) > 2)

    def _row(self, category: str, classification: str) -> tuple[str, str] | None:
        """The category and part that a classification names: a fuel, an animal or a kind of waste."""
        if category.startswith(("1", "IND1")):
            return (category, _FUELS[classification]) if classification in _FUELS else None
        if category.startswith(("3D", "3F", "4G")):  # it only repeats the category
            return category, ""
        if classification == "other other livestock":
            return f"{category}h", ""
        named = (
            c
            for c, name in self._names.items()
            if c.startswith(category) and name == classification
        )
        return (code, "") if (code := min(named, key=len, default=None)) else None


def _plain(text: str) -> str:
    """Lower case, with subscripts on the line."""
    return " ".join(unicodedata.normalize("NFKC", text).lower().split())
