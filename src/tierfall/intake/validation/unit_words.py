"""The words around a unit: those that scale it, those with two meanings, and the harmless ones."""

import re
from collections.abc import Mapping

from tierfall.names.lists import Names
from tierfall.names.spelling import loose

_USUALLY_GROSS = "is usually gross, and may be net: write {0} GCV or {0} NCV".format
_TWO_MEANINGS = {
    "mg": "could be mg (milligram) or Mg (tonne)",
    "mt": "could be Mt (million tonnes) or a metric tonne: write Mt or t",
    "ton|tons": "could be a tonne or a short ton: write t",
    "kton|ktons|mton|mtons": "could count tonnes or short tons: write kt or Mt",
    "te": "could be a tonne or a termia: write t or termia",
    "kte|mte": "could count tonnes or termias: write kt, or miles de termias",
    "th|kth": "could count termias (4.19 MJ) or therms (105.5 MJ): write the word",
    "ml": "could be a millilitre or a million litres: write l, m3 or 1000 m3",
    "mm3|mnm3|mmm3|mcm": "could be a thousand or a million m3: write 1000 m3 or million m3",
    "km3": "could be a thousand m3 or a cubic kilometre: write 1000 m3 or million m3",
    "sm3|scm": "could be at 15 °C or at 20 °C: convert it to the m3 that the fuel's density is for",
    "mbtu": "could be a thousand or a million Btu: write MMBtu GCV or MMBtu NCV",
    "therm|therms": _USUALLY_GROSS("therm"),
    "mmbtu": _USUALLY_GROSS("MMBtu"),
    "gal|gallon|gallons|galon|galones": "could be 3.79 l or 4.55 l: convert it",
    "quintal|quintales": "could be 46 kg or 100 kg: convert it",
    "mil": "could be a thousand or a million: write 1000 or million",
    "billion|billon|billones": "could be a thousand million or a million million: convert it",
}
DOUBTFUL = {word: doubt for words, doubt in _TWO_MEANINGS.items() for word in words.split("|")}

# Each is followed by a unit. 10³ has become 10^3 by then.
MULTIPLIERS = {
    1e6: re.compile(
        r"(?:x ?)?(?:millions?(?: of)?|millones(?: de)?|10\^6|1([.,]?)000[.,]?000) (.+)"
    ),
    1e3: re.compile(r"(?:x ?)?(?:thousands?(?: of)?|miles(?: de)?|10\^3|(1[.,]?|')000) (.+)"),
}
PER_YEAR = re.compile(
    r"(\s*/\s*(a|y|yr|year|a[nñ]o)| (per (year|annum)|(al|por) a[nñ]o|anuales))$", re.IGNORECASE
)
_BASIS = (
    r"[\s,_-]*(?:(?:of|de|en|base|on) )?[(\[]?(?<![a-z])(?:{})(?: basis)?[)\]]?(?= (?:of|de) |$)"
)
GROSS = re.compile(
    _BASIS.format(
        r"GCV|HHV|P\.?C\.?S\.?|gross(?: calorific value)?|higher heating value"
        r"|poder calor[ií]fico superior"
    ),
    re.IGNORECASE,
)
NET = re.compile(
    _BASIS.format(
        r"NCV|LHV|P\.?C\.?I\.?|net(?: calorific value)?|lower heating value"
        r"|poder calor[ií]fico inferior"
    ),
    re.IGNORECASE,
)
CO2_EQUIVALENT = re.compile(
    r"co2(e|eq|equiv|equivalents?|equivalentes?)|(eq|equivalentes?)(de)?co2"
)

# What a quantity may be said to be of. None of these is a basis that it could be converted to,
# as nitrogen, carbon, dry matter and an equivalent are.
_PRODUCTS = """
fuel, combustible, product, products, producto, productos, production, producción, output,
clinker, clínquer, cement, cemento, lime, cal, glass, vidrio, bricks, ladrillos, ceramics, cerámica,
limestone, caliza, dolomite, dolomita, magnesite, magnesita, asphalt, asfalto, gypsum, yeso,
steel, acero, iron, hierro, pig iron, arrabio, cast iron, castings, fundición, sinter, metal,
aluminium, aluminum, aluminio, alumina, copper, cobre, zinc, cinc, lead, plomo, ferroalloys,
ferroaleaciones, ore, mineral, acid, ácido, nitric acid, ácido nítrico, HNO3, sulphuric acid,
ácido sulfúrico, H2SO4, adipic acid, ácido adípico, ammonia, amoniaco, urea, soda ash, ethylene,
etileno, carbon black, negro de humo, paper, papel, pulp, pasta, pasta de papel, paint, pintura,
solvent, disolvente, bread, pan, beer, cerveza, wine, vino, sugar, azúcar, milk, leche, waste,
residuos, wastewater, aguas residuales, water, agua, cattle, ganado, animals, animales
"""
_HARMLESS = {loose(product) for product in _PRODUCTS.split(",")}
_MADE_OR_USED = re.compile(
    r"\b(produced|consumed|burned|burnt|used|(producid|consumid|quemad)[oa]s?)$"
)
_WORDS_FOR_A_GROUP = {
    "solid": ("of coal", "coal", "de carbon"),
    "liquid": ("of oil", "oil"),
    "gaseous": ("of gas", "de gas", "gas"),
    "biomass": ("of biomass", "de biomasa"),
}


class Substances:
    """Tells the words after a unit that only say what was counted: `t of clinker`."""

    def __init__(self, activities: Names, fuels: Names, groups: Mapping[str, str]) -> None:
        self._activities, self._fuels, self._groups = activities, fuels, groups

    def harmless(self, words: str, fuel: str | None) -> bool:
        phrase = _MADE_OR_USED.sub("", loose(words).strip("()")).strip()
        name = re.sub(r"^(of|del?) ", "", phrase)
        if not name or name in _HARMLESS:
            return True
        if fuel is not None:
            of_its_group = _WORDS_FOR_A_GROUP.get(self._groups.get(fuel, ""), ())
            return phrase in of_its_group or fuel in self._fuels.matches(name)
        return (
            any(phrase in words for words in _WORDS_FOR_A_GROUP.values())
            or name in ("electricity", "electricidad", "heat", "calor", "steam", "vapor")
            or bool(self._fuels.matches(name) or self._activities.matches(name))
        )
