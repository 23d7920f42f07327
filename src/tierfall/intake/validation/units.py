"""Reads units. Case is forgiven, except where it could move a figure a billionfold.

Every word counts: it names the unit, scales it, says net or gross, or is known to be harmless.
"""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable

from tierfall.database import Connection
from tierfall.intake.validation import unit_words as words
from tierfall.names.lists import read_aliases
from tierfall.names.spelling import Unreadable, loose

GROSS_ENERGY = "gross_energy"
_RATIO = re.compile(r"%\s*(?:of |del? )?\s*(.+?)\*?", re.IGNORECASE)
_LONGEST = 200


def tidy(text: str) -> str:
    """One micro sign (u), no superscripts, single spaces. A power of ten stays one."""
    text = re.sub(r"(?<!\d)10(?=[³⁶⁹])", "10^", text)
    return " ".join(unicodedata.normalize("NFKC", text).replace("μ", "u").replace("Μ", "u").split())


class Units:
    def __init__(
        self,
        connection: Connection,
        pollutants: Callable[[str], set[str]],
        substances: words.Substances,
    ) -> None:
        self._pollutants, self._substances = pollutants, substances
        self.dimensions: dict[str, str] = {}
        self._scales: dict[str, float] = {}
        self._exactly: dict[str, str] = {}
        self._loosely: dict[str, set[str]] = defaultdict(set)
        self._aliases: dict[str, str] = {}
        query = "SELECT unit, dimension, scale, aliases FROM ref.units ORDER BY id"
        for row in connection.execute(query):
            self.declare(*row)
        for alias in read_aliases(connection, "unit"):
            self.add_alias(*alias)
        query = "SELECT base_pollutant FROM ref.factor_units WHERE base_pollutant IS NOT NULL"
        self._bases = {base for (base,) in connection.execute(query)}

    def declare(self, unit: str, dimension: str, scale: float, others: Iterable[str] = ()) -> None:
        self.dimensions[unit], self._scales[unit] = dimension, scale
        self._exactly[tidy(unit)] = unit
        self._loosely[loose(unit)].add(unit)
        for spelling in others:
            # An older release may have left a spelling that has two meanings. Mg has one.
            if loose(spelling) not in words.DOUBTFUL or spelling == "Mg":
                self._exactly.setdefault(tidy(spelling), unit)
                self._loosely[loose(spelling)].add(unit)

    def add_alias(self, alias: str, unit: str) -> None:
        """An analyst's word for a unit. It settles a doubt, and must be written in its own case."""
        self._aliases[tidy(alias)] = unit

    def spelled(self, text: str) -> str | None:
        """The unit that the text is the symbol or a built-in name of."""
        if text in self._exactly:
            return self._exactly[text]
        found = set() if loose(text) in words.DOUBTFUL else self._loosely.get(loose(text), set())
        return next(iter(found)) if len(found) == 1 else None

    def split(self, text: str) -> tuple[str, str]:
        """The longest unit that the text starts with, and the words after it."""
        given = tidy(text[:_LONGEST]).split()
        for length in range(len(given) if len(text) <= _LONGEST else 0, 0, -1):
            if unit := self._named(" ".join(given[:length])):
                return unit, " ".join(given[length:])
        # No near miss is offered: one letter is a factor of a thousand.
        raise Unreadable("unknown unit: a table of units can add it, or one of aliases name it")

    def _named(self, text: str) -> str | None:
        if unit := self.spelled(self._aliases.get(text, text)):
            return unit
        if doubt := words.DOUBTFUL.get(loose(text)):
            raise Unreadable(f"the unit is ambiguous: {text!r} {doubt}")
        for times, multiplier in words.MULTIPLIERS.items():
            found = multiplier.fullmatch(text.lower())
            if found and (unit := self._named(text[-len(found[2]) :])):
                return self._of_size(self.dimensions[unit], times * self._scales[unit])
        return None

    def _of_size(self, dimension: str, scale: float) -> str:
        for unit, its_scale in self._scales.items():
            if self.dimensions[unit] == dimension and math.isclose(its_scale, scale, rel_tol=1e-12):
                return unit
        raise Unreadable(f"no unit of {dimension} has the scale {scale:g}: add it to the units")

    def of_activity(self, text: str, fuel: str | None = None) -> str:
        if len(text) > _LONGEST:
            raise Unreadable("unknown unit")
        text = words.PER_YEAR.sub("", tidy(text))
        if unit := self.spelled(self._aliases.get(text, text)):
            return unit
        plain, gross = words.GROSS.subn("", text, count=1)
        plain, net = (plain, 0) if gross else words.NET.subn("", text, count=1)
        if (gross or net) and (unit := self.spelled(f"{plain} {'GCV' if gross else 'NCV'}")):
            return unit
        unit, rest = self.split(plain)
        if not self._substances.harmless(rest, fuel):
            raise Unreadable(
                f"unknown unit: {rest!r} after {unit!r} may change its meaning."
                " If it does not, leave it out, or name the unit in a table of aliases"
            )
        if gross and self.dimensions[unit] != "energy":
            raise Unreadable(f"only energy is gross, and {unit!r} is not energy")
        return self._of_size(GROSS_ENERGY, self._scales[unit]) if gross else unit

    def of_emission(self, text: str, pollutant: str) -> str:
        """A mass of the pollutant itself: `t N2O` is read, `t CO2e` and `kt C` are not."""
        unit, substance = self._mass(text)
        if not (
            not substance
            or self._pollutants(substance) == {pollutant}
            or (pollutant == "PCDD/F" and _squeezed(substance) in ("iteq", "teq"))
            or (pollutant.endswith("-mix") and words.CO2_EQUIVALENT.fullmatch(_squeezed(substance)))
        ):
            raise Unreadable(f"a mass of {pollutant} itself is due, not of {substance}: convert it")
        return unit

    def _mass(self, text: str) -> tuple[str, str]:
        text = re.sub(r"^([kM]?[tg])(?=CO2)", r"\1 ", words.PER_YEAR.sub("", tidy(text)))
        if "/" in text.replace("PCDD/F", ""):
            raise Unreadable(
                "not a unit of mass; a rate belongs in a table of factors,"
                " and a concentration needs flow_nm3_per_h and hours"
            )
        unit, rest = self.split(text)
        if self.dimensions[unit] != "mass":
            raise Unreadable(f"not a unit of mass: it measures {self.dimensions[unit]}")
        return unit, re.sub(r"^(of|de|as|como) ", "", rest.strip("()"), flags=re.IGNORECASE)

    def of_factor(self, text: str, pollutant: str, fuel: str | None = None) -> str:
        if ratio := _RATIO.fullmatch(tidy(text)):
            return self._ratio(ratio[1], pollutant)
        mass, per = split_rate(words.PER_YEAR.sub("", text) if text.count("/") > 1 else text)
        mass, per = self.of_emission(mass, pollutant), self.of_activity(per, fuel)
        if self.dimensions[per] == GROSS_ENERGY:
            raise Unreadable("a factor is per net energy: divide it by the fuel's net_to_gross")
        return f"{mass}/{per}"

    def of_concentration(self, text: str, pollutant: str) -> str:
        """A mass in a volume of flue gas, such as mg/Nm3."""
        unit = self.of_factor(text, pollutant)
        if self.dimensions.get(unit.partition("/")[2]) != "volume":
            raise Unreadable("not a unit of mass, nor a concentration such as mg/Nm3")
        return unit

    def _ratio(self, of: str, pollutant: str) -> str:
        found = self._pollutants(of) & self._bases
        if not found:
            raise Unreadable(f"a ratio is a % of one of {', '.join(sorted(self._bases))}")
        if pollutant in found:
            raise Unreadable(f"{pollutant} as a ratio of itself is a cycle")
        return f"% of {found.pop()}"


def _squeezed(text: str) -> str:
    return re.sub(r"[ .]", "", loose(text))


def says_co2_equivalent(text: str) -> bool:
    return bool(words.CO2_EQUIVALENT.search(_squeezed(text)))


def is_rate(text: str) -> bool:
    return bool(_RATE.fullmatch(words.PER_YEAR.sub("", tidy(text)[:_LONGEST])))


_RATE = re.compile(
    r"(.+?)\s*(?:(?<!PCDD)/| per | por )\s*(.+)|(.+)[ ·](\S+?)\^?[-−–]1", re.IGNORECASE
)


def split_rate(text: str) -> tuple[str, str]:
    """The two sides of `g/GJ`, `g per GJ` or `g GJ-1`."""
    found = _RATE.fullmatch(tidy(text)) if len(text) <= _LONGEST else None
    if found is None:
        raise Unreadable("not the unit of a factor, such as g/GJ, kg/t or % of TSP")
    return found[1] or found[3], found[2] or found[4]
