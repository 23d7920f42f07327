"""The JSON file that the reporting tool exports. Only its values are changed."""

import json
from math import isfinite
from pathlib import Path
from typing import Any, NoReturn

from tierfall.errors import TierfallError
from tierfall.output import written_whole

Entry = dict[str, Any]

# Notation keys, methods and types of factor are bits, and several are their sum.
_BITS = {
    **{"C": 1, "IE": 32, "NA": 256, "NE": 1024, "NO": 2048, "FX": 8388608},
    **{"CR": 2, "CS": 4, "D": 8, "M": 128, "OTH": 8192, "PS": 16384, "RA": 65536},
    **{"T1": 131072, "T1a": 262144, "T1b": 524288, "T1c": 1048576, "T2": 2097152, "T3": 4194304},
}
_LISTS = ("dropdown", "drop_down")  # those who write the format spell it both ways


def bits(words: str) -> int | None:
    codes = set(words.split(","))
    return sum(_BITS[code] for code in codes) if codes <= _BITS.keys() else None


class Template:
    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            self._document = json.loads(path.read_bytes())
        except (ValueError, RecursionError) as error:
            raise TierfallError(f"{path}: not JSON: {error}") from None
        self._lists: dict[int, list[Entry]] = {}
        self.entries: dict[int, dict[str, Entry]] = {}  # by year and UID
        data = self._document.get("data") if isinstance(self._document, dict) else None
        for place, block in enumerate(self._values(data, "data")):
            self._read_year(block, f"data.values[{place}]")
        types = {
            _value(entry).get("type") for year in self.entries.values() for entry in year.values()
        }
        self._list_type = next((name for name in _LISTS if name in types), _LISTS[0])

    def _refuse(self, cause: str) -> NoReturn:
        raise TierfallError(f"{self._path}: not an export of the reporting tool: {cause}")

    def _values(self, holder: object, where: str) -> list[Entry]:
        values = holder.get("values") if isinstance(holder, dict) else None
        if not isinstance(values, list) or not all(isinstance(each, dict) for each in values):
            self._refuse(f"{where}.values is not a list of objects")
        return values

    def _read_year(self, block: Entry, where: str) -> None:
        label = str(block.get("inventory_year", ""))
        entries = self._values(block, where)
        if not label:
            self._refuse(f"{where} has no inventory_year")
        if not label.isdecimal():  # a base year that is an average is no year of the inventory
            return
        if int(label) in self.entries:
            self._refuse(f"the year {label} is there twice")
        self._lists[int(label)] = entries
        by_uid = self.entries[int(label)] = {}
        for place, entry in enumerate(entries):
            uid = entry.get("variable_uid")
            if not isinstance(uid, str):
                self._refuse(f"{where}.values[{place}] has no variable_uid")
            value = _value(entry)
            if value.get("type") == "number" and not _is_number_or_null(value.get("value")):
                self._refuse(f"the variable {uid} of {label} has {value['value']!r} for a number")
            if by_uid.setdefault(uid.lower(), entry) is not entry:
                self._refuse(f"the variable {uid} is there twice in {label}")

    def own_variables(self) -> dict[str, str]:
        """The country's own variables, each with the standard one that it was copied from."""
        block = self._document.get("country_specific_data")
        variables = block.get("variables") if isinstance(block, dict) else None
        return {
            str(each.get("uid")).lower(): str(each.get("template_var_uid")).lower()
            for each in (variables if isinstance(variables, list) else ())
            if isinstance(each, dict)
        }

    def held(self, year: int, uid: str) -> Entry:
        return _value(self.entries[year].get(uid, {}))

    def numbers(self, year: int) -> dict[str, float]:
        """What the year holds, zeros aside."""
        values = {uid: _value(entry) for uid, entry in self.entries[year].items()}
        return {
            uid: value["value"]
            for uid, value in values.items()
            if value.get("type") == "number" and value.get("value")
        }

    def set_number(self, year: int, uid: str, number: float) -> None:
        self._set(year, uid, "number", float(f"{number:.15g}"))

    def set_keys(self, year: int, uid: str, keys: int) -> None:
        held = self.held(year, uid).get("type")
        self._set(year, uid, held if held in _LISTS else "NK", keys)

    def set_choices(self, year: int, uid: str, choices: int) -> None:
        self._set(year, uid, self._list_type, choices)

    def set_text(self, year: int, uid: str, text: str) -> None:
        self._set(year, uid, "text", text)

    def empty(self, year: int, uid: str) -> None:
        self._set(year, uid, "Null", 0)

    def _set(self, year: int, uid: str, kind: object, value: float | str) -> None:
        if uid not in self.entries[year]:
            self.entries[year][uid] = {"variable_uid": uid}
            self._lists[year].append(self.entries[year][uid])
        self.entries[year][uid]["value"] = {**self.held(year, uid), "type": kind, "value": value}

    def write(self, out: Path) -> None:
        # ASCII, so that the text survives whatever encoding the tool expects.
        with written_whole(out) as draft:
            draft.write_text(json.dumps(self._document, indent=1) + "\n", encoding="ascii")


def _is_number_or_null(value: object) -> bool:
    return value is None or isinstance(value, int) or (isinstance(value, float) and isfinite(value))


def _value(entry: Entry) -> Entry:
    value = entry.get("value")
    return value if isinstance(value, dict) and isinstance(value.get("type"), str) else {}
