"""The figures that emissions are computed from."""

from dataclasses import replace

from tierfall.tables.columns import Choice, Column, Flag, FreeName, Number, Text, required
from tierfall.tables.description import (
    ACTIVITY,
    CATEGORY,
    FUEL,
    PERIOD,
    PLANT,
    POLLUTANT,
    PROVINCE,
    TECHNOLOGY,
    UNIT,
    VALUE,
    YEAR,
    Description,
)

TIER = Choice(
    "tier",
    {
        f"T{n}": (n, f"{n}.0", f"tier {n}", f"tier{n}", f"nivel {n}")
        for n in ("1", "1a", "1b", "1c", "2", "3")
    },
    headers=("nivel",),
)
SOURCE_TYPE = Choice(
    "source_type",
    {
        "D": ("default", "por defecto"),
        "CS": ("country specific",),
        "PS": ("plant specific",),
        "CR": ("CORINAIR",),
        "M": ("model", "modelo"),
        "OTH": ("other", "otros"),
    },
    headers=("tipo", "tipo de fuente", "tipo fuente"),
)
_VALUE_OR_KEY = replace(VALUE, keys=True, null=True)
_UNIT = replace(UNIT, null=True)  # a notation key needs none
_KEY = Text("notation_key")
_INCLUDES_PLANTS = Flag("includes_plants", kept=True, headers=("incluye plantas",))
_STATED_AS_CO2E = Flag("stated_as_co2e")
_ROUNDING = Number("rounding", headers=("redondeo",))

FUEL_PROPERTIES = (
    Number(
        "ncv_gj_per_t",
        above_zero=True,
        units=("GJ/t", "MJ/kg"),
        headers=("PCI", "PCI (GJ/t)", "NCV (GJ/t)"),
    ),
    Number(
        "density_kg_per_m3",
        above_zero=True,
        units=("kg/m3", "kg/Nm3"),
        headers=("densidad", "densidad (kg/m3)", "density (kg/m3)"),
    ),
    Number("carbon_pct", 0, 100, headers=("carbono", "carbono (%)", "carbon (%)", "%C")),
    Number(
        "sulphur_pct", 0, 100, headers=("sulfur_pct", "azufre", "azufre (%)", "sulphur (%)", "%S")
    ),
    Number("oxidation", 0, 1, fraction=True, headers=("oxidación", "factor de oxidación")),
    Number(
        "sulphur_retention_pct",
        0,
        100,
        headers=("sulfur_retention_pct", "retención de azufre", "retención de azufre (%)"),
    ),
    Number("biogenic_pct", 0, 100, headers=("biogenic (%)", "fracción biogénica (%)")),
    Number("net_to_gross", 0, 1, above_zero=True, fraction=True, headers=("PCI/PCS", "NCV/GCV")),
)

TABLES = (
    Description(
        "fuel_properties",
        key=[required(FUEL), PLANT, *PERIOD, Flag("is_default", headers=("por defecto",))],
        other=FUEL_PROPERTIES,
        order=200,
        also_called=["propiedades"],
        replaces=["fuel", "plant", "is_default"],
    ),
    Description(
        "activity_data",
        key=[
            required(ACTIVITY),
            PLANT,
            replace(PROVINCE, remark="if no plant"),
            TECHNOLOGY,
            FUEL,
            required(YEAR),
        ],
        other=[
            replace(_VALUE_OR_KEY, negative=False),
            replace(_UNIT, of="activity", remark="what it measures is part of the key"),
            _INCLUDES_PLANTS,
            _ROUNDING,
            Choice("total_of", {"fuel": (), "fuel_group": ()}, default="fuel", kept=True),
        ],
        derived=[_KEY, Text("dimension")],
        internal=[Column("stream", type="bigint")],
        order=210,
        also_called=["datos de actividad", "producción", "consumo"],
        replaces=["activity", "plant", "year"],
    ),
    Description(
        "factors",
        key=[
            ACTIVITY,
            CATEGORY,
            PLANT,
            TECHNOLOGY,
            FUEL,
            FreeName("abatement", headers=("reducción", "técnica de reducción")),
            required(POLLUTANT),
            *PERIOD,
            required(TIER),
            required(SOURCE_TYPE),
        ],
        other=[replace(_VALUE_OR_KEY, per_cent=True), replace(_UNIT, of="factor"), _ROUNDING],
        derived=[_KEY, _STATED_AS_CO2E],
        internal=[Text("convention")],
        order=220,
        also_called=["factores"],
        one_of=["activity", "category"],
        replaces=[
            *("activity", "plant", "technology", "fuel"),
            *("category", "abatement", "pollutant", "source_type"),
        ],
    ),
    Description(
        "measurements",
        key=[
            replace(ACTIVITY, required=True, may_be_blank=True, remark="blank for a whole site"),
            PLANT,
            TECHNOLOGY,
            FUEL,
            required(YEAR),
            required(POLLUTANT),
        ],
        other=[
            replace(_VALUE_OR_KEY, limit=True),
            _UNIT,
            Choice(
                "quality",
                {
                    "accepted": ("aceptada", "aceptado"),
                    "unrepresentative": ("no representativa", "no representativo"),
                    "rejected": ("rechazada", "rechazado"),
                },
                default="accepted",
                headers=("calidad",),
            ),
            TIER,
            SOURCE_TYPE,
            Choice(
                "scope",
                {"total": (), "fossil": ("fósil",)},
                default="total",
                kept=True,
                headers=("alcance",),
            ),
            _INCLUDES_PLANTS,
            Number("flow_nm3_per_h", units=("Nm3/h",), headers=("flow (Nm3/h)", "caudal (Nm3/h)")),
            Number(
                "hours",
                0,
                8784,
                units=("h",),
                headers=("horas", "operating hours", "horas de funcionamiento"),
            ),
        ],
        derived=[_KEY, Flag("below_limit"), _STATED_AS_CO2E],
        internal=[Text("dimension"), Text("per")],
        order=230,
        also_called=["mediciones", "medidas"],
        replaces=["activity", "plant", "year"],
    ),
    Description(
        "recoveries",
        key=[
            required(ACTIVITY),
            PLANT,
            required(YEAR),
            required(POLLUTANT),
            Flag("biogenic", headers=("biogénico",)),
        ],
        other=[replace(VALUE, negative=False), UNIT],
        internal=[Text("dimension")],
        order=240,
        also_called=["recovery", "recuperación", "recuperaciones"],
        only_by_name=True,
        replaces=["activity", "plant", "year"],
        remark="The file's name must say `recoveries`.",
    ),
)
