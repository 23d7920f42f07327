"""The lists of codes in the database, each with the spellings that it forgives."""

import re
from collections import defaultdict
from collections.abc import Iterable

from tierfall.database import Connection
from tierfall.names.spelling import Unreadable, loose, near_misses, suggestion


class Names:
    """One list of codes. The closest spelling wins, and one that fits two codes is refused."""

    def __init__(self, what: str, advice: str = "") -> None:
        self._what, self._advice = what, advice
        self._any_case: dict[str, str] = {}
        self._loosely: dict[str, set[str]] = defaultdict(set)
        self._by_other_name: dict[str, set[str]] = defaultdict(set)
        self._aliases: dict[str, tuple[str, str]] = {}

    def fold(self, text: str) -> str:
        # A spreadsheet turns 08 into 8, and a script turns that into 8.0.
        return re.sub(r"^0*(\d+)(\.0+)?$", r"\1", loose(text))

    def declare(self, code: str, others: Iterable[str | None] = ()) -> str:
        """Returns the code as it is stored, which may differ in case from the one given."""
        code = self._any_case.setdefault(code.casefold(), code)
        self._loosely[self.fold(code)].add(code)
        for other in filter(None, others):
            self._by_other_name[self.fold(other)].add(code)
        return code

    def add_alias(self, alias: str, name: str) -> str:
        """Returns the alias as it is stored. The name may be declared later."""
        stored, _ = self._aliases.get(self.fold(alias), (alias, name))
        self._aliases[self.fold(alias)] = stored, name
        return stored

    def code(self, text: str) -> str | None:
        return self._any_case.get(text.casefold())

    def alike(self, text: str) -> set[str]:
        """The codes that differ from the text only in what is forgiven."""
        return self._loosely.get(self.fold(text), set())

    def aliased(self, text: str) -> set[str]:
        """What an analyst has said that the text stands for. A code stands for itself."""
        if self.code(text) or (alias := self._aliases.get(self.fold(text))) is None:
            return set()
        return self._spelled(alias[1])

    def matches(self, text: str) -> set[str]:
        return self.aliased(text) or self._spelled(text)

    def _spelled(self, text: str) -> set[str]:
        if exact := self.code(text):
            return {exact}
        return self.alike(text) or self._by_other_name.get(self.fold(text)) or set()

    def find(self, text: str) -> str:
        found = self.matches(text)
        if len(found) == 1:
            return next(iter(found))
        if found:
            raise Unreadable(f"could be {' or '.join(map(repr, sorted(found)))}: write the code")
        raise Unreadable(f"unknown {self._what}{self._near(text) or self._advice}")

    def _near(self, text: str) -> str:
        return suggestion(text, self._any_case.values()) or suggestion(text, self._by_other_name)


class Places(Names):
    """A hint that is followed must not move a figure, so only a plain slip gets one."""

    def _near(self, text: str) -> str:
        known = [*self._any_case.values(), *self._by_other_name]
        near = near_misses(text, known, cutoff=0.8)
        if len({code for name in near for code in self._spelled(name)}) != 1:
            return ""
        return f"; did you mean {near[0]!r}?"


class Provinces(Places):
    def _near(self, text: str) -> str:
        """ES51 is a region, and has nothing to do with the province 51."""
        return "" if any(map(str.isdigit, text)) else super()._near(text)


class Codes(Names):
    """Categories, which are written with dots and spaces in any place: 1.A.3.e.i, 1 A 3 e i."""

    def fold(self, text: str) -> str:
        return re.sub(r"[. ]", "", re.sub(r"^(\d+)\.0$", r"\1", loose(text)))

    def _near(self, text: str) -> str:
        return super()._near(self.fold(text))


class Snap(Names):
    def fold(self, text: str) -> str:
        parts = re.split(r"[. ]+", re.sub(r"^(\d{5,})\.0$", r"\1", text))
        return "".join(part.zfill(2) for part in parts).zfill(6)


class Pollutants(Names):
    def fold(self, text: str) -> str:
        return loose(text).replace(" ", "")

    def matches(self, text: str) -> set[str]:
        """Registers write a name with its formulas, as in `Óxidos de azufre (SOx/SO2)`. All of them
        must be of one pollutant: `PM10 (TSP)` and `CO2 (biomass)` match none."""
        each = super().matches
        if (found := each(text)) or not (both := re.fullmatch(r"([^()]+)\(([^()]+)\)", text)):
            return found
        name, formulas = both[1].strip(), both[2].strip()
        parts = [formulas] if each(formulas) else formulas.split("/")  # PCDD/F is one
        return each(name).intersection(*(each(part) for part in parts))

    def find(self, text: str) -> str:
        if text == "Co":
            raise Unreadable("Co is cobalt, which is not reported; for carbon monoxide write CO")
        return super().find(text)


class WholeFuel(str):
    """The code of a fuel's fossil part, found by a name that may as well mean all of the fuel."""


class Fuels(Names):
    _FOSSIL_PARTS = ("municipal-waste",)
    _SAYS_FOSSIL = re.compile(r"non biomass|foss?il|non? (renewable|renovable|biogenic)")

    def find(self, text: str) -> str:
        fuel = super().find(text)
        if fuel not in self._FOSSIL_PARTS or self.code(text) or self.aliased(text):
            return fuel
        return fuel if self._SAYS_FOSSIL.search(loose(text)) else WholeFuel(fuel)


_DECLARE = ": declare it in a table of {}, in this load or an earlier one".format
_NAMED = "SELECT {}, ARRAY[name] FROM {}".format
_SPELLED = "SELECT {}, aliases || name FROM {}".format
_CODES = "SELECT {}, '{{}}'::text[] FROM {}".format
# Each list: its class, what one entry is called, the advice for an unknown one, and its query.
LISTS: dict[str, tuple[type[Names], str, str, str]] = {
    "activity": (Names, "activity", _DECLARE("activities"), _NAMED("activity", "input.activities")),
    "plant": (Places, "plant", _DECLARE("plants"), _NAMED("plant", "input.plants")),
    "fuel": (Fuels, "fuel", _DECLARE("fuels"), _SPELLED("fuel", "ref.fuels")),
    "province": (
        Provinces,
        "province",
        _DECLARE("provinces"),
        _SPELLED("province", "ref.provinces"),
    ),
    "fuel_group": (Names, "fuel group", "", _SPELLED("fuel_group", "ref.fuel_groups")),
    "pollutant": (Pollutants, "pollutant", "", _SPELLED("pollutant", "ref.pollutants")),
    "air_pollutant": (
        Pollutants,
        "air pollutant",
        "",
        _SPELLED("pollutant", "ref.pollutants WHERE convention = 'NFR'"),
    ),
    "snap": (Snap, "SNAP 97 code", "", _CODES("snap", "ref.snap")),
    "crf": (Codes, "CRF category", "", _CODES("crf", "ref.categories WHERE crf IS NOT NULL")),
    "nfr": (
        Codes,
        "row of the NFR table",
        "",
        _CODES("nfr", "ref.categories WHERE nfr IS NOT NULL"),
    ),
    **{
        tree: (
            Codes,
            f"{tree} category",
            "",
            _CODES("category", f"ref.categories WHERE convention = '{tree}'"),
        )
        for tree in ("CRF", "NFR")
    },
}


def read_list(connection: Connection, which: str) -> Names:
    """One of LISTS. CRF and NFR are the whole trees; crf and nfr what an activity may name."""
    sort, what, advice, query = LISTS[which]
    names = sort(what, advice)
    for code, others in connection.execute(query.encode()):
        names.declare(code, others)
    for alias, name in read_aliases(connection, which.removeprefix("air_")):
        names.add_alias(alias, name)
    return names


def read_aliases(connection: Connection, which: str) -> list[tuple[str, str]]:
    query = "SELECT alias, name FROM input.aliases WHERE list = %s"
    return connection.execute(query, [which]).fetchall()
