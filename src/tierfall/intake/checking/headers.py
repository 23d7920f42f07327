"""The names that a column may go by."""

import re
import unicodedata
from functools import lru_cache

HEADER_WITHIN_ROWS = 50
IGNORED = "previous_value"  # printed in a questionnaire for comparison, and never read

_SPELLINGS = {
    "abatement": "reducción, técnica de reducción",
    "activity": "actividad, activity code",
    "activity_pct": "inc. VA, inc. VA (%), incertidumbre actividad",
    "carbon_pct": "carbono, carbono (%), carbon (%), %C",
    "category": "categoría",
    "cause": "causa",
    "confidential": "confidencial",
    "crf": "CRT, código CRF",
    "density_kg_per_m3": "densidad, densidad (kg/m3), density (kg/m3)",
    "dimension": "dimensión",
    "explanation": "explicación",
    "facility_id": "PRTR, código PRTR",
    "factor_pct": "inc. FE, inc. FE (%), incertidumbre factor",
    "fictional": "ficticia, ficticio",
    "from_year": "from, desde, año inicial, año desde, desde año, año inicio",
    "fuel": "combustible",
    "fuel_group": "grupo, grupo de combustible, grupo combustible, tipo de combustible",
    "includes_plants": "incluye plantas",
    "is_default": "por defecto",
    "item": "",
    "key": "notation key, clave, clave de notación",
    "latitude": "latitud, lat",
    "longitude": "longitud, lon",
    "method": "método",
    "name": "nombre",
    "ncv_gj_per_t": "PCI, PCI (GJ/t), NCV (GJ/t)",
    "nfr": "código NFR",
    "note": "notes, remark, remarks, comment, comments, nota, notas, observaciones, comentario, comentarios",
    "only_fuel": "",
    "only_technology": "",
    "oxidation": "oxidación, factor de oxidación",
    "plant": "planta, instalación, facility",
    "pollutant": "contaminante, gas",
    IGNORED: "valor anterior",
    "province": "provincia",
    "quality": "calidad",
    "reference": "referencia, fuente, source",
    "reference_year": "año de referencia, año referencia",
    "rounding": "redondeo",
    "scale": "escala",
    "setting": "",
    "snap": "código SNAP, SNAP 97",
    "source_type": "tipo, tipo de fuente, tipo fuente",
    "stack_height": "altura, altura de chimenea, altura chimenea",
    "stand_in": "",
    "sulphur_pct": "sulfur_pct, azufre, azufre (%), sulphur (%), %S",
    "surrogate": "variable subrogada",
    "technique": "técnica",
    "technology": "tecnología, proceso",
    "text": "",
    "tier": "nivel",
    "to_year": "to, hasta, año final, año hasta, hasta año, año fin",
    "unit": "units, unidad, unidades",
    "value": "valor, cantidad, quantity",
    "weight": "peso",
    "year": "año, anio, ejercicio",
}


def loose(text: str) -> str:
    """Without case, accents, subscripts, or differences between spaces, hyphens and underscores."""
    letters = unicodedata.normalize("NFKD", text)
    plain = "".join(c for c in letters if not unicodedata.combining(c)).casefold()
    return re.sub(r"[\s_\-\u2010-\u2015\u200b\ufeff]+", " ", plain).strip()


_COLUMNS = {
    loose(spelling).replace(" ", ""): column
    for column, others in _SPELLINGS.items()
    for spelling in [column, *others.split(", ")]
    if spelling
}


@lru_cache(maxsize=4096)
def column_named(header: str) -> str | None:
    """The column that a header stands for. A form's marks, as in `Year*` or `Year:`, are dropped."""
    return _COLUMNS.get(loose(header).strip("*:# ").replace(" ", "")) if len(header) < 100 else None
