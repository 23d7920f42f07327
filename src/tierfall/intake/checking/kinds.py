"""The kinds of input table: their columns, their keys, and the order in which they are stored."""

from dataclasses import dataclass
from functools import cached_property

from tierfall.errors import TierfallError
from tierfall.intake.checking.headers import loose
from tierfall.intake.faults import suggestion

PERIOD = ("from_year", "to_year")


@dataclass(frozen=True)
class Kind:
    """In `spec`, a * marks a required column. The key comes before the |."""

    name: str
    spec: str
    other_names: str = ""
    schema: str = "input"
    one_of: tuple[str, ...] = ()  # at least one of these is required
    declares: str | None = None  # the column whose names it brings into being
    only_by_name: bool = False  # its header is not enough to tell it from another kind
    replaces: tuple[str, ...] = ()  # what --replace takes as one set of rows
    derived: tuple[str, ...] = ()  # stored, but worked out and never written in a file

    @property
    def table(self) -> str:
        return f"{self.schema}.{self.name}"

    @cached_property
    def columns(self) -> tuple[str, ...]:
        """What a file may hold."""
        return (*self.spec.replace("*", "").replace("|", "").split(), "reference", "note")

    @cached_property
    def required(self) -> tuple[str, ...]:
        return tuple(word[:-1] for word in self.spec.split() if word.endswith("*"))

    @cached_property
    def stored(self) -> tuple[str, ...]:
        return (*self.columns, *self.derived)

    @cached_property
    def key(self) -> tuple[str, ...]:
        written = self.spec.partition("|")[0].replace("*", "").split()
        return (*written, *(["dimension"] if "dimension" in self.derived else []))

    @cached_property
    def value(self) -> str | None:
        """The column whose cells may be spread over years or pollutants."""
        return next((column for column in ("value", "weight") if column in self.required), None)

    @cached_property
    def kept_if_absent(self) -> tuple[str, ...]:
        """A file that lacks these columns must not, say, make a confidential plant public."""
        if self.declares or self.name == "fuel_properties":
            return tuple(column for column in self.columns if column not in self.key)
        return tuple(column for column in self.columns if column == "includes_plants")

    def is_called(self, name: str) -> bool:
        names = [self.name, *filter(None, self.other_names.split(", "))]
        return any(loose(known) in loose(name) for known in names)


_STREAM = ("activity", "plant", "technology", "fuel")
KINDS = (
    Kind("settings", "setting* | value*", "ajustes"),
    Kind("units", "unit* | dimension* scale*", "unidades", schema="ref", declares="unit"),
    Kind("provinces", "province* | name", "provincias", schema="ref", declares="province"),
    Kind("fuels", "fuel* | name fuel_group*", "combustibles", schema="ref", declares="fuel"),
    Kind(
        "activities",
        "activity* | name snap crf nfr stand_in fictional",
        "actividades",
        one_of=("crf", "nfr"),
        declares="activity",
    ),
    Kind(
        "plants",
        "plant* | name province latitude longitude stack_height confidential facility_id",
        "plantas",
        declares="plant",
    ),
    Kind("technologies", "activity* technology* | name", "tecnologías", declares="technology"),
    Kind(
        "fuel_properties",
        "fuel* plant from_year to_year is_default |"
        " ncv_gj_per_t density_kg_per_m3 carbon_pct sulphur_pct oxidation",
        "propiedades",
        replaces=("fuel", "plant", "is_default"),
    ),
    Kind(
        "activity_data",
        "activity* plant province technology fuel year* | value* unit* includes_plants rounding",
        "datos de actividad, producción, consumo",
        replaces=("activity", "plant", "year"),
        derived=("notation_key", "dimension"),
    ),
    Kind(
        "factors",
        "activity category plant technology fuel abatement pollutant* from_year to_year"
        " tier* source_type* | value* unit* rounding",
        "factores",
        one_of=("activity", "category"),
        replaces=(*_STREAM, "category", "abatement", "pollutant", "source_type"),
        derived=("notation_key",),
    ),
    Kind(
        "measurements",
        "activity* plant technology fuel year* pollutant* | value* unit* quality tier source_type",
        "mediciones, medidas",
        replaces=("activity", "plant", "year"),
        derived=("notation_key",),
    ),
    Kind(
        "abatement",
        "activity* plant* technology pollutant* technique* from_year to_year |",
        "reducción",
        replaces=("activity", "plant", "pollutant"),
    ),
    Kind(
        "implicit_rules",
        "activity* plant pollutant* from_year to_year | reference_year*",
        replaces=("activity", "plant", "pollutant"),
    ),
    Kind(
        "notation_keys",
        "activity category pollutant* from_year to_year | key*",
        "claves",
        one_of=("activity", "category"),
        replaces=("activity", "category", "pollutant"),
    ),
    Kind(
        "uncertainties",
        "category* pollutant* fuel_group | activity_pct* factor_pct*",
        "incertidumbres",
        replaces=("category", "pollutant"),
    ),
    Kind(
        "proxies",
        "activity* technology from_year to_year province* | weight*",
        replaces=("activity", "technology"),
    ),
    Kind("surrogates", "surrogate* year* | value*", replaces=("surrogate",)),
    Kind(
        "gap_rules",
        "activity* plant technology fuel from_year to_year | method* surrogate",
        replaces=_STREAM,
    ),
    Kind(
        "published",
        "activity* year* pollutant* | value* unit*",
        "publicado",
        only_by_name=True,
        replaces=("activity",),
    ),
    Kind(
        "discrepancies",
        "activity* pollutant* from_year to_year | cause* explanation* only_fuel only_technology",
        replaces=("activity",),
    ),
    Kind("reported_activity", "nfr* year* item* | value text", replaces=("nfr", "year")),
)


def kind_named(name: str) -> Kind:
    for kind in KINDS:
        if loose(kind.name) == loose(name):
            return kind
    raise TierfallError(
        f"unknown kind of table {name!r}{suggestion(name, (k.name for k in KINDS))}"
    )
