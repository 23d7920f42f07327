"""The names that a load may use: those in the database, and those that it declares itself."""

from tierfall.database import Connection, pairs_of
from tierfall.intake.validation.unit_words import Substances
from tierfall.intake.validation.units import Units
from tierfall.names.lists import LISTS, Names, read_list

_FREE_NAMES = {
    "technique": "SELECT technique FROM input.abatement"
    " UNION SELECT abatement FROM input.factors WHERE abatement IS NOT NULL",
    "surrogate": "SELECT surrogate FROM input.surrogates"
    " UNION SELECT surrogate FROM input.gap_rules WHERE surrogate IS NOT NULL",
}
_SPLITS = """
SELECT fuel, plant, from_year, to_year FROM input.fuel_properties WHERE biogenic_pct IS NOT NULL
"""


class Vocabulary:
    """All is read at the start: the connection is busy while rows are checked and copied."""

    def __init__(self, connection: Connection) -> None:
        def free(what: str) -> Names:
            names = Names(what)
            for (name,) in connection.execute(_FREE_NAMES[what].encode()):
                names.declare(name)
            return names

        self.lists = {which: read_list(connection, which) for which in LISTS}
        self.conventions = pairs_of(connection, "SELECT pollutant, convention FROM ref.pollutants")
        self.plant_provinces = pairs_of(connection, "SELECT plant, province FROM input.plants")
        self.fuel_groups = pairs_of(connection, "SELECT fuel, fuel_group FROM ref.fuels")
        # For which fuel, plant and period a share of biomass is given.
        self.splits = connection.execute(_SPLITS).fetchall()
        substances = Substances(self.lists["activity"], self.lists["fuel"], self.fuel_groups)
        self.units = Units(connection, self.lists["pollutant"].matches, substances)
        # Techniques need no declaring, but `SCR` must meet the `scr` that is already there.
        self.techniques, self.surrogates = free("technique"), free("surrogate")
        self._technologies: dict[str, Names] = {}
        rows = connection.execute("SELECT activity, technology, name FROM input.technologies")
        for activity, technology, name in rows:
            self.technologies(activity).declare(technology, [name])

    def technologies(self, activity: str) -> Names:
        if activity not in self._technologies:
            advice = ": declare it in a table of technologies"
            self._technologies[activity] = Names(f"technology of {activity}", advice)
        return self._technologies[activity]

    def category(self, text: str, pollutant: str) -> str:
        """A greenhouse gas names a CRF category, an air pollutant an NFR one."""
        return self.lists[self.conventions[pollutant]].find(text)
