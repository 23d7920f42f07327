"""The kinds of input table, as the loader sees their descriptions in `tierfall.tables`."""

from tierfall.errors import TierfallError
from tierfall.names.spelling import loose, suggestion
from tierfall.tables import descriptions


class Kind:
    """The columns of one table by name, in the sets that a load works with."""

    def __init__(self, name: str) -> None:
        self.described = described = descriptions()[name]
        self.name, self.table = name, f"{described.schema}.{name}"
        self.one_of, self.replaces = tuple(described.one_of), tuple(described.replaces)
        self.declares, self.only_by_name = described.declares, described.only_by_name

        self.column = {column.name: column for column in (*described.written, *described.derived)}
        self.stored = tuple(self.column)
        self.columns = tuple(column.name for column in described.written)  # what a file may hold
        self.derived = tuple(column.name for column in described.derived)
        self.required = tuple(column.name for column in described.written if column.required)
        self.defaults = {name: column.default for name, column in self.column.items()}
        # One quantity may be given in tonnes and in GJ, but not in t and in kt.
        by_dimension = ["dimension"] if "dimension" in self.derived else []
        self.key = (*(column.name for column in described.key), *by_dimension)
        # The column whose cells may be spread over years or pollutants.
        self.value = next((name for name in ("value", "weight") if name in self.required), None)
        # A file that lacks these columns must not, say, make a confidential plant public.
        keeps_all = bool(self.declares) or name == "fuel_properties"
        self.kept_if_absent = tuple(
            column.name
            for column in described.written
            if column.kept or (keeps_all and column.name not in self.key)
        )

    def __repr__(self) -> str:
        return f"Kind({self.name!r})"

    def is_called(self, name: str) -> bool:
        return any(
            loose(known) in loose(name) for known in (self.name, *self.described.also_called)
        )


KINDS = tuple(Kind(name) for name, described in descriptions().items() if described.loadable)


def kind_named(name: str) -> Kind:
    for kind in KINDS:
        if loose(kind.name) == loose(name):
            return kind
    raise TierfallError(
        f"unknown kind of table {name!r}{suggestion(name, (k.name for k in KINDS))}"
    )
