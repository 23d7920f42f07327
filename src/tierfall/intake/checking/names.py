"""The names that a load may use: those in the database, and those that it declares itself."""

import re
from collections import defaultdict
from collections.abc import Iterable

from tierfall.database import Connection
from tierfall.intake.checking.headers import loose
from tierfall.intake.checking.units import Units
from tierfall.intake.faults import Unreadable, suggestion


class Names:
    """One list of codes. The closest spelling wins, and one that fits two codes is refused."""

    def __init__(self, what: str, advice: str = "") -> None:
        self._what, self._advice = what, advice
        self._any_case: dict[str, str] = {}
        self._loosely: dict[str, set[str]] = defaultdict(set)
        self._by_other_name: dict[str, set[str]] = defaultdict(set)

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

    def matches(self, text: str) -> set[str]:
        if exact := self._any_case.get(text.casefold()):
            return {exact}
        folded = self.fold(text)
        return self._loosely.get(folded) or self._by_other_name.get(folded) or set()

    def find(self, text: str) -> str:
        found = self.matches(text)
        if len(found) == 1:
            return next(iter(found))
        if found:
            raise Unreadable(f"could be {' or '.join(map(repr, sorted(found)))}: write the code")
        raise Unreadable(f"unknown {self._what}{self._near(text) or self._advice}")

    def _near(self, text: str) -> str:
        return suggestion(text, self._any_case.values()) or suggestion(text, self._by_other_name)


class Codes(Names):
    """Categories, which are written with dots and spaces in any place: 1.A.3.e.i, 1 A 3 e i."""

    def fold(self, text: str) -> str:
        return re.sub(r"[. ]", "", re.sub(r"^(\d+)\.0$", r"\1", loose(text)))


class Snap(Names):
    def fold(self, text: str) -> str:
        parts = re.split(r"[. ]+", re.sub(r"^(\d{5,})\.0$", r"\1", text))
        return "".join(part.zfill(2) for part in parts).zfill(6)


class Pollutants(Names):
    def fold(self, text: str) -> str:
        return loose(text).replace(" ", "")

    def find(self, text: str) -> str:
        if text == "Co":
            raise Unreadable("Co is cobalt, which is not reported; for carbon monoxide write CO")
        return super().find(text)


class Vocabulary:
    def __init__(self, connection: Connection) -> None:
        def read(names: Names, query: str) -> Names:
            for code, others in connection.execute(query.encode()):
                names.declare(code, others)
            return names

        def declared(what: str, kind: str) -> Names:
            return Names(what, f": declare it in a table of {kind}, in this load or an earlier one")

        plain = "SELECT {}, ARRAY[name] FROM {}".format
        aliased = "SELECT {}, aliases || name FROM {}".format
        category = "SELECT {}, '{{}}'::text[] FROM ref.categories WHERE {}".format
        self.lists = {
            "activity": read(
                declared("activity", "activities"), plain("activity", "input.activities")
            ),
            "plant": read(declared("plant", "plants"), plain("plant", "input.plants")),
            "fuel": read(declared("fuel", "fuels"), aliased("fuel", "ref.fuels")),
            "province": read(
                declared("province", "provinces"), aliased("province", "ref.provinces")
            ),
            "fuel_group": read(Names("fuel group"), aliased("fuel_group", "ref.fuel_groups")),
            "pollutant": read(Pollutants("pollutant"), aliased("pollutant", "ref.pollutants")),
            "snap": read(Snap("SNAP 97 code"), "SELECT snap, '{}'::text[] FROM ref.snap"),
            "crf": read(Codes("CRF category"), category("crf", "crf IS NOT NULL")),
            "nfr": read(Codes("row of the NFR table"), category("nfr", "nfr IS NOT NULL")),
        }
        self._trees = {
            tree: read(Codes(f"{tree} category"), category("category", f"convention = '{tree}'"))
            for tree in ("CRF", "NFR")
        }
        self.conventions: dict[str, str] = dict(
            connection.execute("SELECT pollutant, convention FROM ref.pollutants").fetchall()
        )
        self.plant_provinces: dict[str, str | None] = dict(
            connection.execute("SELECT plant, province FROM input.plants").fetchall()
        )
        self.units = Units(connection, self.lists["pollutant"].matches)
        # Techniques need no declaring, but `SCR` must meet the `scr` that is already there.
        self.techniques = read(
            Names("technique"),
            "SELECT technique, '{}'::text[] FROM input.abatement"
            " UNION SELECT abatement, '{}' FROM input.factors WHERE abatement IS NOT NULL",
        )
        self.surrogates = read(
            Names("surrogate"),
            "SELECT surrogate, '{}'::text[] FROM input.surrogates"
            " UNION SELECT surrogate, '{}' FROM input.gap_rules WHERE surrogate IS NOT NULL",
        )
        self._technologies: dict[str, Names] = {}
        rows = connection.execute("SELECT activity, technology, name FROM input.technologies")
        for activity, technology, name in rows:
            self.technologies(activity).declare(technology, [name])

    def technologies(self, activity: str) -> Names:
        if activity not in self._technologies:
            advice = ": declare it in a table of technologies"
            self._technologies[activity] = Names(f"technology of {activity}", advice)
        return self._technologies[activity]

    def category(self, text: str, pollutant: str) -> str:
        """A greenhouse gas names a CRF category, an air pollutant an NFR one."""
        return self._trees[self.conventions[pollutant]].find(text)
