"""Reads the units of the EMEP/EEA factor database, which are spelled in some 250 ways."""

import re

from tierfall.intake.validation.units import Units, tidy
from tierfall.names.spelling import Unreadable

_INVERSE = re.compile(r"(.+?)[-–−]1")
_YEAR = ("a", "yr", "year")


def read_unit(printed: str, pollutant: str, units: Units) -> tuple[str, str | None]:
    """The factor's unit, and the words that say what its activity data must count."""
    # The guidebook is metric throughout, so its ton and its te are tonnes.
    text = re.sub(r"\b(k?)(?:ton|te)\b", r"\1t", tidy(printed))
    text = re.sub(r"(?i)^(I-TEQ) (\w+)", r"\2 \1", re.sub(r"^gTEQ", "g TEQ", text))
    if not text:
        raise Unreadable("it has no unit")
    if text.startswith("%"):
        return units.of_factor(text, pollutant), None
    mass, per = _sides(text, pollutant, units)
    unit, basis = units.split(per)
    return f"{units.of_emission(mass, pollutant)}/{unit}", basis or None


def _sides(text: str, pollutant: str, units: Units) -> tuple[str, str]:
    """Reads `g/Mg steel` and `kg NH3 kg–1 N applied`. Per year is what an inventory is anyway."""
    if "/" in text:
        mass, *divisors = (part.strip() for part in text.split("/"))
        divisors = [divisor for divisor in divisors if divisor not in _YEAR]
        if len(divisors) == 1 and not divisors[0].startswith("("):
            return mass, divisors[0]
    else:
        words = re.sub(r" (?=[-–−]1)", "", text).split()
        inverse = {
            i: found[1] for i, word in enumerate(words) if (found := _INVERSE.fullmatch(word))
        }
        divisors = [unit for unit in inverse.values() if unit not in _YEAR]
        if len(divisors) == 1 and "(" not in text:
            mass, after = " ".join(words[: min(inverse)]), " ".join(words[max(inverse) + 1 :])
            if divisors == ["AAP"] and after:  # here the last word names what is emitted
                units.of_emission(f"{mass} {after}", pollutant)
                after = ""
            return mass, f"{divisors[0]} {after}"
    raise Unreadable("it is not a mass per one quantity")
