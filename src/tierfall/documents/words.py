"""The words and the numbers of a sheet, in English and in Spanish."""

from collections.abc import Iterable
from decimal import Decimal

from tierfall.listing import runs

_SPANISH = {
    "Methodology sheet": "Ficha metodológica",
    "National overview": "Resumen nacional",
    "Activities": "Actividades",
    "Activity": "Actividad",
    "Codes": "Actividades cubiertas según nomenclatura",
    "Pollutants": "Contaminantes inventariados",
    "Pollutant": "Contaminante",
    "Greenhouse gases": "Gases de efecto invernadero",
    "Air pollutants": "Contaminantes atmosféricos",
    "Methods and sources of the factors": "Metodología y fuente de los factores de emisión",
    "Sources of the activity data": "Fuentes de información sobre la variable de actividad",
    "What was measured, and what estimated": "Qué se ha medido y qué se ha estimado",
    "Uncertainties": "Incertidumbres",
    "Spatial criterion": "Criterio para la distribución espacial de las emisiones",
    "Annex I. Activity data": "Anexo I. Datos de la variable de actividad",
    "Annex II. Emission factors": "Anexo II. Datos de factores de emisión",
    "Annex III. Worked example": "Anexo III. Cálculo de emisiones",
    "Annex IV. Emissions": "Anexo IV. Emisiones",
    "Emissions by method": "Emisiones por método",
    "National totals": "Totales nacionales",
    "Key categories": "Categorías clave",
    "Category": "Categoría",
    "Year": "Año",
    "Period": "Periodo",
    "Method": "Método",
    "Type": "Tipo",
    "Source": "Fuente",
    "Notes": "Observaciones",
    "Fuel": "Combustible",
    "Applies to": "Se aplica a",
    "Value": "Valor",
    "Unit": "Unidad",
    "Quantity": "Cantidad",
    "Factor": "Factor de emisión",
    "Emission": "Emisión",
    "Total": "Total",
    "Activity data (%)": "Inc. VA (%)",
    "Factor (%)": "Inc. FE (%)",
    "Combined (%)": "Combinada (%)",
    "Level (%)": "Nivel (%)",
    "Trend (%)": "Tendencia (%)",
    "Tier 1 defaults (%)": "Tier 1 por defecto (%)",
    "production": "producción",
    "CO2 of biomass, stored": "CO2 de biomasa, almacenado",
    "no plant": "sin planta",
    "province": "provincia",
    "all": "todos",
    "from": "desde",
    "until": "hasta",
    "None given.": "Sin datos.",
    "Fictional data: no figure on this page is real.": "Datos ficticios: ninguna cifra de esta página es real.",
    "C: confidential.": "C: confidencial.",
    "* Wholly or partly filled in": "* Dato estimado en todo o en parte",
    "Description of the process": "Descripción del proceso",
    "The largest plants": "Principales plantas",
    "Plant": "Planta",
    "{} other plants": "Otras {} plantas",
    "{} smaller streams": "Otros {} flujos menores",
    "and {} more": "y {} más",
    "The other plants' own factors are in report.emissions.": (
        "Los factores propios de las demás plantas están en report.emissions."
    ),
    "The figures leave out fuel that has no factor:": "Las cifras no incluyen combustibles sin factor:",
    "{}% of the stack's measurement": "{} % de lo medido en la chimenea",
    "Map": "Mapa",
    "Maps": "Mapas",
    "t in a cell of 0.1°": "t por celda de 0,1°",
    "less": "menos",
    "W": "O",
    "{}% cannot be placed, and is not drawn.": "El {} % no puede ubicarse y no se representa.",
    "No map is drawn, since a cell could give a confidential figure away.": (
        "No se incluye mapa: una celda podría revelar un dato confidencial."
    ),
    "Missing series": "Series ausentes",
    "a series is missing": "falta alguna serie",
    "a gas has no GWP": "algún gas no tiene PCG",
    "confidential plant": "planta confidencial",
    "Commitments": "Compromisos de reducción",
    "Base year": "Año base",
    "Required (%)": "Exigida (%)",
    "Achieved (%)": "Lograda (%)",
    "Ceiling (t)": "Techo (t)",
    "Emission (t)": "Emisión (t)",
    "Status": "Estado",
    "ceiling": "techo",
    "met": "cumplido",
    "exceeded": "superado",
    "Recovered or captured": "Recuperado o capturado",
    "recovered": "recuperadas",
    "biogenic": "biogénico",
    "Abatement": "Técnicas de reducción",
    "Technique": "Técnica",
    "Efficiency (%)": "Eficiencia (%)",
    "measured in": "medidas en",
    "scaled": "proporción de lo medido en la planta",
    "interpolated": "interpolado entre dos años medidos",
    "interpolation": "interpolación",
    "surrogate": "variable subrogada",
    "carry_forward": "último año declarado",
    "recovery": "CO2 biogénico almacenado",
    "GHG": "GEI",
    "filled": "estimado",
    "sector-1A1": "Industrias de la energía",
    "sector-1A2": "Combustión industrial",
    "sector-1A3": "Transporte",
    "sector-1A": "Otra combustión",
    "sector-1B": "Emisiones fugitivas",
    "sector-2": "Procesos y productos",
    "sector-3": "Agricultura",
    "sector-4": "Usos de la tierra",
    "sector-5": "Residuos",
    "rest": "Otros",
    "hidden": "Confidencial",
    "measured": "medida",
    "reported": "declarada",
    "plant_factor": "factor de planta",
    "plant_implicit": "implícito de planta",
    "country_factor": "factor nacional",
    "default_factor": "por defecto",
    "ratio": "proporción",
    "sum": "suma de especies",
    "liquid": "líquidos",
    "solid": "sólidos",
    "gaseous": "gaseosos",
    "other": "otros",
    "peat": "turba",
    "biomass": "biomasa",
    "CO2 from biomass [memo item]": "CO2 de biomasa [pro memoria]",
    "placed:plant": "Asignadas a la provincia de cada planta",
    "placed:province": "Datos recibidos por provincia",
    "placed:proxy": "Repartidas entre provincias mediante una variable subrogada",
    "placed:nowhere": "Sin asignar a provincias",
}
_ENGLISH = {
    "plant_factor": "plant factor",
    "plant_implicit": "plant-implicit",
    "country_factor": "country factor",
    "default_factor": "default factor",
    "sum": "sum of species",
    "recovery": "biogenic CO2 stored",
    "scaled": "scaled to what the plant measures",
    "interpolated": "interpolated between two measured years",
    "carry_forward": "carried forward",
    "sector-1A1": "Energy industries",
    "sector-1A2": "Industrial combustion",
    "sector-1A3": "Transport",
    "sector-1A": "Other combustion",
    "sector-1B": "Fugitive",
    "sector-2": "Processes and products",
    "sector-3": "Agriculture",
    "sector-4": "Land use",
    "sector-5": "Waste",
    "rest": "Other",
    "hidden": "Confidential",
    "placed:plant": "Placed in the province of each plant",
    "placed:province": "Received by province",
    "placed:proxy": "Shared among provinces by a proxy",
    "placed:nowhere": "Not allocated to provinces",
}
_SWAP_MARKS = str.maketrans(",.", ".,")


class Language:
    def __init__(self, code: str) -> None:
        self.code = str(code)

    def word(self, english: str) -> str:
        return (_SPANISH if self.code == "es" else _ENGLISH).get(english, english)

    def number(self, value: float | Decimal | str | None, digits: int = 4) -> str:
        """At least `digits` significant digits, and all of the whole part. A key is left as it is."""
        if value is None or isinstance(value, str):
            return value or ""
        size = abs(float(value))
        if size and size < 1e-4:
            mantissa, exponent = f"{value:.{digits - 1}E}".split("E")
            text = f"{mantissa.rstrip('0').rstrip('.')}E{exponent}"
        elif size >= 10 ** (digits - 1):
            text = f"{value:,.0f}"
        else:
            text = f"{Decimal(f'{value:.{digits}g}').normalize():,f}"
        return text.translate(_SWAP_MARKS) if self.code == "es" else text

    def years(self, years: Iterable[int]) -> str:
        """1990–1999, 2005."""
        return ", ".join(self.period(first, last) for first, last in runs(years))

    def period(self, first: int | None, last: int | None) -> str:
        if first and last:
            return f"{first}–{last}" if first < last else str(first)
        if first or last:
            return f"{self.word('from' if first else 'until')} {first or last}"
        return self.word("all")
