"""Reads units. Case is forgiven, except where it could move a figure a billionfold."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable

from tierfall.database import Connection
from tierfall.intake.checking.headers import loose
from tierfall.intake.faults import Unreadable, suggestion

_DOUBTFUL = {
    "mg": "could be mg (milligram) or Mg (tonne)",
    "mt": "could be Mt (million tonnes) or a metric tonne: write Mt or t",
    "ton": "could be a tonne or a short ton: write t",
    "tons": "could be tonnes or short tons: write t",
}
# Words after a unit of activity that describe it without changing it.
_DESCRIPTION = re.compile(
    r"\(?(NCV|PCI|fuel|combustible|product|producto|produced)\)?|(of|de) [^/]+", re.IGNORECASE
)
_PER_YEAR = re.compile(r"\s*/\s*(a|y|yr|year|año)$", re.IGNORECASE)
_RATIO = re.compile(r"%\s*(?:of |del? )?\s*(.+?)\*?", re.IGNORECASE)


def tidy(text: str) -> str:
    """One micro sign (u), no superscripts, single spaces."""
    return " ".join(unicodedata.normalize("NFKC", text).replace("μ", "u").replace("Μ", "u").split())


class Units:
    def __init__(self, connection: Connection, pollutants: Callable[[str], set[str]]) -> None:
        self._pollutants = pollutants
        self.dimensions: dict[str, str] = {}
        self._exactly: dict[str, str] = {}
        self._loosely: dict[str, set[str]] = defaultdict(set)
        for row in connection.execute("SELECT unit, dimension, aliases FROM ref.units"):
            self.declare(*row)
        query = "SELECT base_pollutant FROM ref.factor_units WHERE base_pollutant IS NOT NULL"
        self._bases = {base for (base,) in connection.execute(query)}

    def declare(self, unit: str, dimension: str, aliases: Iterable[str] = ()) -> None:
        self.dimensions[unit] = dimension
        for spelling in (unit, *aliases):
            self._exactly[tidy(spelling)] = unit
            self._loosely[loose(spelling)].add(unit)

    def split(self, text: str) -> tuple[str, str]:
        """The longest unit that the text starts with, and the words after it."""
        words = tidy(text).split()
        for length in range(len(words), 0, -1):
            head, rest = " ".join(words[:length]), " ".join(words[length:])
            if head in self._exactly:
                return self._exactly[head], rest
            if doubt := _DOUBTFUL.get(loose(head)):
                raise Unreadable(f"the unit is ambiguous: it {doubt}")
            if len(found := self._loosely.get(loose(head), ())) == 1:
                return next(iter(found)), rest
        raise Unreadable(f"unknown unit{suggestion(text, self.dimensions)}")

    def of_activity(self, text: str) -> str:
        unit, rest = self.split(_PER_YEAR.sub("", text))
        if rest and not _DESCRIPTION.fullmatch(rest):
            raise Unreadable(f"unknown unit: {rest!r} after {unit!r} may change its meaning")
        return unit

    def of_emission(self, text: str, pollutant: str) -> str:
        """A mass of the pollutant itself: `t N2O` is read, `t CO2e` and `kt C` are not."""
        if "/" in _PER_YEAR.sub("", text).replace("PCDD/F", ""):
            raise Unreadable(
                "not a unit of mass; a rate belongs in a table of factors,"
                " and a concentration needs flow_nm3_per_h and hours"
            )
        unit, rest = self.split(_PER_YEAR.sub("", text))
        if self.dimensions[unit] != "mass":
            raise Unreadable(f"not a unit of mass: it measures {self.dimensions[unit]}")
        substance = re.sub(r"^(of|de|as) ", "", rest.strip("()"), flags=re.IGNORECASE)
        plain = loose(substance).replace(" ", "")
        if not (
            not substance
            or self._pollutants(substance) == {pollutant}
            or (pollutant == "PCDD/F" and plain in ("iteq", "teq"))
            or (pollutant.endswith("-mix") and plain in ("co2e", "co2eq"))
        ):
            raise Unreadable(f"a mass of {pollutant} itself is due, not of {substance}: convert it")
        return unit

    def of_factor(self, text: str, pollutant: str) -> str:
        if ratio := _RATIO.fullmatch(tidy(text)):
            return self._ratio(ratio[1], pollutant)
        mass, per = split_rate(_PER_YEAR.sub("", text) if text.count("/") > 1 else text)
        return f"{self.of_emission(mass, pollutant)}/{self.of_activity(per)}"

    def of_concentration(self, text: str, pollutant: str) -> str:
        """A mass in a volume of flue gas, such as mg/Nm3."""
        if "/" in text.replace("PCDD/F", ""):
            unit = self.of_factor(text, pollutant)
            if self.dimensions[unit.partition("/")[2]] == "volume":
                return unit
        raise Unreadable(
            "with flow_nm3_per_h and hours, the unit is a concentration such as mg/Nm3"
        )

    def _ratio(self, of: str, pollutant: str) -> str:
        found = self._pollutants(of) & self._bases
        if not found:
            raise Unreadable(f"a ratio is a % of one of {', '.join(sorted(self._bases))}")
        if pollutant in found:
            raise Unreadable(f"{pollutant} as a ratio of itself is a cycle")
        return f"% of {found.pop()}"


def split_rate(text: str) -> tuple[str, str]:
    """The two sides of `g/GJ`, `g per GJ` or `g GJ-1`."""
    found = re.fullmatch(
        r"(.+?)\s*(?:(?<!PCDD)/| per | por )\s*(.+)|(.+)[ ·](\S+?)\^?[-−–]1",
        tidy(text),
        re.IGNORECASE,
    )
    if found is None:
        raise Unreadable("not the unit of a factor, such as g/GJ, kg/t or % of TSP")
    return found[1] or found[3], found[2] or found[4]
