"""What steers the calculation: settings, abatement, keys, and the rules for missing years."""

from dataclasses import replace

from tierfall.tables.columns import Choice, Flag, FreeName, Keys, Number, Text, Year, required
from tierfall.tables.description import (
    ACTIVITY,
    CATEGORY,
    FUEL,
    PERIOD,
    PLANT,
    POLLUTANT,
    TECHNOLOGY,
    VALUE,
    YEAR,
    Description,
)

# Each setting, with the pattern of its values and the same in words.
SETTINGS = {
    "country": ("[A-Z]{2}", "a code of two letters, such as ES"),
    "gwp": ("AR[456]", "AR4, AR5 or AR6"),
    "base_year": (r"(19|20)\d\d", "a year"),
    "reference_min_share": (r"none|0(\.\d{1,9})?|1(\.0{1,9})?", "a share from 0 to 1, or none"),
    "reference_max_ratio": (r"none|[1-9]\d{0,8}(\.\d{1,9})?", "a number from 1 up, or none"),
    "implicit_method": ("nearest|interpolate", "nearest or interpolate"),
    "scale_particles": ("yes|no", "yes or no"),
    "compliance_basis": ("fuel_sold|fuel_used", "fuel_sold or fuel_used"),
}
_SURROGATE = FreeName("surrogate", headers=("variable subrogada",))

TABLES = (
    Description(
        "settings",
        key=[Choice("setting", dict.fromkeys(SETTINGS, ()), required=True)],
        other=[Text("value", required=True)],
        order=10,
        also_called=["ajustes"],
    ),
    Description(
        "abatement",
        key=[
            required(ACTIVITY),
            required(PLANT),
            TECHNOLOGY,
            required(POLLUTANT),
            FreeName("technique", required=True, headers=("técnica",)),
            *PERIOD,
        ],
        other=[
            Number(
                "efficiency_pct",
                0,
                100,
                kept=True,
                headers=("efficiency (%)", "eficiencia (%)", "eficacia (%)"),
            )
        ],
        order=250,
        also_called=["reducción"],
        replaces=["activity", "plant", "pollutant"],
    ),
    Description(
        "implicit_rules",
        key=[required(ACTIVITY), PLANT, required(POLLUTANT), *PERIOD],
        other=[
            Year(
                "reference_year",
                words={"none": ("ninguno",), "interpolate": ("interpolation", "interpolación")},
                required=True,
                null=True,
                headers=("año de referencia", "año referencia"),
                remark="a year, `interpolate` or `none`",
            )
        ],
        derived=[Flag("interpolate")],
        order=260,
        replaces=["activity", "plant", "pollutant"],
    ),
    Description(
        "notation_keys",
        key=[ACTIVITY, CATEGORY, required(POLLUTANT), *PERIOD],
        other=[Keys("key", required=True, headers=("notation key", "clave", "clave de notación"))],
        internal=[Text("convention")],
        order=270,
        also_called=["claves"],
        one_of=["activity", "category"],
        replaces=["activity", "category", "pollutant"],
        remark="The note of IE says where.",
    ),
    Description(
        "surrogates",
        key=[required(_SURROGATE), required(YEAR)],
        other=[replace(VALUE, negative=False)],
        order=310,
        replaces=["surrogate"],
    ),
    Description(
        "gap_rules",
        key=[required(ACTIVITY), PLANT, TECHNOLOGY, FUEL, *PERIOD],
        other=[
            Choice(
                "method",
                {
                    "interpolation": ("interpolate", "interpolación"),
                    "surrogate": ("subrogación",),
                    "carry_forward": ("arrastre",),
                },
                required=True,
                headers=("método",),
            ),
            _SURROGATE,
        ],
        order=320,
        replaces=["activity", "plant", "technology", "fuel"],
    ),
)
