"""The names that a column may go by."""

from functools import lru_cache

from tierfall.intake.checking.spelling import loose as loose
from tierfall.intake.checking.spelling import without_marks as without_marks

HEADER_WITHIN_ROWS = 50
IGNORED = "previous_value"  # printed in a questionnaire for comparison, and never read

_SPELLINGS = {
    "abatement": "reducción, técnica de reducción",
    "activity": "actividad, activity code",
    "activity_pct": "inc. VA, inc. VA (%), incertidumbre actividad",
    "alias": "otro nombre",
    "base_year": "año base",
    "biogenic": "biogénico",
    "biogenic_pct": "biogenic (%), biogénico (%), biomasa (%), fracción de biomasa (%)",
    "burns_fuel": "quema combustible",
    "carbon_pct": "carbono, carbono (%), carbon (%), %C",
    "category": "categoría",
    "cause": "causa",
    "closed": "cierre, año de cierre",
    "confidential": "confidencial",
    "crf": "CRT, código CRF",
    "density_kg_per_m3": "densidad, densidad (kg/m3), density (kg/m3)",
    "description": "descripción",
    "dimension": "dimensión",
    "efficiency_pct": "efficiency (%), eficiencia, eficiencia (%), eficacia (%)",
    "explanation": "explicación",
    "facility_id": "PRTR, código PRTR",
    "factor_pct": "inc. FE, inc. FE (%), incertidumbre factor",
    "fictional": "ficticia, ficticio",
    "flow": "flujo",
    "flow_nm3_per_h": "flow (Nm3/h), caudal (Nm3/h)",
    "from_year": "from, desde, año inicial, año desde, desde año, año inicio",
    "fuel": "combustible",
    "fuel_group": "grupo, grupo de combustible, grupo combustible, tipo de combustible",
    "hours": "horas, horas de funcionamiento, operating hours, hours (h), horas (h)",
    "in_emep": "en EMEP",
    "includes_plants": "incluye plantas",
    "is_default": "por defecto",
    "item": "",
    "key": "notation key, clave, clave de notación",
    "latitude": "latitud, lat",
    "list": "lista",
    "longitude": "longitud, lon",
    "method": "método",
    "name": "nombre",
    "ncv_gj_per_t": "PCI, PCI (GJ/t), NCV (GJ/t)",
    "net_to_gross": "PCI/PCS, NCV/GCV",
    "nfr": "código NFR",
    "note": "notes, remark, remarks, comment, comments, nota, notas, observaciones, comentario, comentarios",
    "only_fuel": "",
    "only_technology": "",
    "opened": "apertura, año de apertura",
    "oxidation": "oxidación, factor de oxidación",
    "plant": "planta, instalación, facility",
    "pollutant": "contaminante, gas",
    IGNORED: "valor anterior",
    "province": "provincia",
    "quality": "calidad",
    "reduction_pct": "reduction (%), reducción (%)",
    "reference": "referencia, fuente, source",
    "reference_year": "año de referencia, año referencia",
    "rounding": "redondeo",
    "scale": "escala",
    "scope": "alcance",
    "setting": "",
    "snap": "código SNAP, SNAP 97",
    "source_type": "tipo, tipo de fuente, tipo fuente",
    "stack_height": "altura, altura de chimenea, altura chimenea",
    "stand_in": "",
    "sulphur_pct": "sulfur_pct, azufre, azufre (%), sulphur (%), %S",
    "sulphur_retention_pct": "sulfur_retention_pct, sulphur retention (%), retención de azufre (%)",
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
