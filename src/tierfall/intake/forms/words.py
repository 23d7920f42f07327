"""The words that forms use around their data, in English and Spanish, as `loose` spells them."""

import re
from collections.abc import Sequence

from tierfall.intake.reading.sheet import Cell, as_text
from tierfall.intake.validation.layout import Measure
from tierfall.names.spelling import loose


def _set(words: str) -> frozenset[str]:
    return frozenset(word.strip() for word in words.split(","))


MEASURES: dict[str, Measure] = {
    **dict.fromkeys(
        _set("consumo, consumos, consumption, consumido, consumida, consumed"), "consumption"
    ),
    **dict.fromkeys(_set("used, use, burned, burnt, quemado, input"), "consumption"),
    **dict.fromkeys(
        _set("produccion, production, output, produced, producido, producida"), "production"
    ),
    **dict.fromkeys(
        _set("emision, emisiones, emission, emissions, emitted, emitido, emitida"), "emission"
    ),
    **dict.fromkeys(
        _set("release, releases, released, carga, concentracion, concentration"), "emission"
    ),
}
FILLERS = _set(
    "de, del, la, en, of, in, for, the, al aire, to air, a la atmosfera, anual, anuales, annual,"
    " yearly, ano, year, ejercicio, datos, data, cifras, figures, valores, values, combustible,"
    " combustibles, fuel, fuels, contaminantes, pollutants, medida, medidas, measured, mensual,"
    " mensuales, monthly, /, :"
)
RECOVERY = re.compile(r"\b(captur|recover|recuper|sequest|secuestr)|\b(ccs|ccus|beccs)\b")
TOTALS = _set("total, totales, totals, suma, sum, subtotal, grand total, total general, acumulado")
# The header of a column that says what each row is about: a fuel, a pollutant or the production.
CONCEPTS = _set("concepto, concept, variable, magnitud, dato, datos, data, indicador, indicator")
SERIAL_NUMBERS = _set("#, no, no., n°, n.o, n.°, num, num., nr, nr.")
DITTO = frozenset(
    spell(mark)
    for mark in _set("\", '', “, ”, 〃, ídem, idem, id., ditto, do.")
    for spell in (str.lower, str.capitalize, str.upper)
)
EXAMPLES = _set("ejemplo, ejemplos, example, examples, sample, e.g., ej., p. ej.")
LISTS = _set("lista, listas, list, lists, lookup, lookups, desplegables, dropdowns, drop downs")
INSTRUCTIONS = _set(
    "instrucciones, instructions, introduccion, introduction, ayuda, help, leeme, readme, read me,"
    " notas, notes"
)
ABOUT_THE_FORM = INSTRUCTIONS | _set("portada, cover, indice, contents, contacto, contact")

SUM = re.compile(r"(sub ?|grand |gran )?(total(e?s)?|suma|sum)\b|.* total$")
# A sum's label that cannot be the name of a plant, as Total Antwerp can.
BARE_SUM = re.compile(
    r"(sub ?|grand |gran )?(total(e?s)?|suma|sum)"
    r"(\W+(general|total|anual|annual|del?|of|all|las|the|ano|year|\d+|nacional|national|plantas?|plants?"
    r"|instalaciones|centros|sites|combustibles|fuels|actividades|activities|provincias|provinces))*\W*"
)
STATISTIC = re.compile(r"(media|promedio|average|mean|maximo|minimo|maximum|minimum)( anual)?\W*")
FOOTNOTE = re.compile(
    r"[*†‡¹²³]|# |\((\d\d?|[a-z]|\*+)\)|\[\d\d?\]|\d\d?\) |(?i:n\.?b\.? "
    r"|(notas?|notes?|fuentes?|sources?|observaciones|remarks|comments?|comentarios?) ?\d?[:.])"
)
SIGNATURE = re.compile(
    r"(firma(do)?|fdo|signed|signature|fecha|date|responsable|contacto?|tel(efono|ephone)?|phone"
    r"|e ?mail|correo|(elaborado|revisado|cumplimentado) por|(prepared|checked|completed) by"
    r"|pagina \d|page \d)\b"
)
ADDRESS = re.compile(
    r"(direccion|domicilio|address|calle|avda|avenida|municipio|localidad|town|city)\b|c/"
)
# A column that is worked out from the others.
DERIVED = re.compile(
    r"(% )?(variacion|variation|change|diferencia|difference|share|media|promedio|average|mean)"
    r"( anual| mensual)?( \(?%\)?)?|% (del?|of) total"
)
PLACEHOLDER = re.compile(r"(seleccione|seleccionar|elija|select|choose)\b|<.*>$")
SCALE = re.compile(
    r"\b(?<!separador de )(thousands|millions|miles|millones|(in|en) (thousand|million))\b(?! separ)"
    r"|(\bx ?|['(])1?[.,]?000s?\b"
)
# Words that make a figure something else than what happened in the year.
NOT_ACTUAL = re.compile(
    r"\b(previs|planned|forecast|expected|budget|presupuest|max|capaci|limit|nominal|autoriza"
    r"|permit|anterior|previous|prior|last\b|diari|daily|hourly|horari|promedio|average"
    r"|medi[ao]s?\b(?! ambiente))"
)
# A title that starts so is about one plant, whether or not its name is known.
A_PLANT = re.compile(
    r"(?i:planta|central|f[aá]brica|factor[ií]a|refiner[ií]a|instalaci[oó]n|complejo|plant|site)"
    r"(:$| (t[eé]rmica |de |[A-ZÁÉÍÓÚ][a-záéíóúñ]))"
    r"|(?i:empresa|raz[oó]n social|titular|company|operator)\s*:"
    r"|.{2,40} (Plant|Works|Mill|Refinery|Power Station)\b"
)
NO_FLOW = re.compile(r"(existencias|stocks|precios?|prices?|costes?|costs?)\b")
SUMMARY = re.compile(r"resumen|summary|consolidado|consolidated")
GROSS = re.compile(r"\b(pcs|gcv|hhv|poder calorifico superior|gross calorific|higher heating)\b")
NET = re.compile(r"\b(pci|ncv|lhv|poder calorifico inferior|net calorific|lower heating)\b")
CO2_EQUIVALENT = re.compile(r"co2 ?(e\b|eq)|equivalentes? de co2")
# What tierfall itself prints above the tables of a questionnaire.
OWN_TITLE = re.compile(r"Questionnaire of (?P<plant>.+) for (?P<year>\d{4}): [a-z ]+")
OWN_ADVICE = re.compile(r"Fill in the shaded cells\. |Table of [a-z_]+$|Required: [a-z_, ]+\. ")

_YEAR = re.compile(r"((?:19|20)\d\d)(?:[.,]0+)?")
_FIGURE = re.compile(r"[-+−<]?\s*[.,]?\d[\d.,'\s]*([eE][-+]?\d+)?\s*%?")


def year_in(text: str) -> str | None:
    found = _YEAR.fullmatch(text)
    return found[1] if found else None


def is_figure(cell: Cell) -> bool:
    """A number that is no year."""
    if isinstance(cell, str):
        return bool(_FIGURE.fullmatch(cell.strip())) and not year_in(cell.strip())
    return not (1900 <= cell < 2100 and cell.is_integer())


def filled(cells: Sequence[Cell]) -> dict[int, str]:
    return {i: text for i, cell in enumerate(cells) if cell != "" and (text := as_text(cell))}


def is_aside(text: str) -> bool:
    """A footnote, a signature, a line of dashes or a drop-down list's prompt, by its look alone."""
    plain = loose(text)
    return bool(
        FOOTNOTE.match(text)
        or (SIGNATURE.match(plain) and (":" in text or SIGNATURE.fullmatch(plain.rstrip("."))))
        or PLACEHOLDER.match(plain)
        or not any(map(str.isalnum, text))
    )


def is_sentence(text: str) -> bool:
    """Too long for a plant's name, or with a full stop that is not that of S.A."""
    count = len(text.split())
    return count > 7 or (count > 3 and text.endswith(".") and text[-2].islower())
