"""A title or a footnote may say that the figures are no plain amounts: gross, CO2e, a forecast."""

from collections.abc import Iterable

from tierfall.intake.forms import words
from tierfall.intake.forms.phrases import Phrases
from tierfall.names.spelling import loose

NON_ACTUAL = "basis"  # it stands among a title's facts, and is no column
GROSS = "energy is read as net unless its unit says otherwise: write GCV or NCV in the unit"
CO2_EQUIVALENT = "a mass of each gas itself is due, not of CO2 equivalent"
NOT_ACTUAL = "an inventory takes what happened, summed over a whole year"
NO_FLOW = "stocks and prices are not what was burned, made or emitted"


def doubts_in(text: str) -> list[str]:
    plain = loose(text)
    is_heading = len(plain.split()) <= 8 and ":" not in text and not words.is_aside(text)
    of_figures = is_heading and not words.MEASURES.keys().isdisjoint(plain.split())
    matches = {
        GROSS: words.GROSS.search(plain) and not words.NET.search(plain),
        CO2_EQUIVALENT: words.CO2_EQUIVALENT.search(plain),
        NOT_ACTUAL: of_figures and words.NOT_ACTUAL.search(plain),
        NO_FLOW: is_heading and words.NO_FLOW.match(plain),
    }
    return [doubt for doubt, found in matches.items() if found]


def applies(doubt: str, units: Iterable[str], pollutants: Iterable[str], phrases: Phrases) -> bool:
    """Whether a table of these units and pollutants would be misread."""
    vocabulary = phrases.vocabulary
    if doubt == GROSS:
        silent = (u for u in units if not any(w.search(loose(u)) for w in (words.GROSS, words.NET)))
        codes = (code for unit in silent for code in phrases.codes("unit", unit))
        return any(vocabulary.units.dimensions.get(code) == "energy" for code in codes)
    if doubt == CO2_EQUIVALENT:
        gases = {gas for text in pollutants for gas in phrases.codes("pollutant", text)} - {"CO2"}
        return any(vocabulary.conventions[g] == "CRF" and not g.endswith("-mix") for g in gases)
    return True
