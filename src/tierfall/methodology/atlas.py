"""Reads the gridded emissions that the maps of the pages draw."""

from dataclasses import dataclass

from tierfall.database import Connection, rows_of
from tierfall.methodology.maps import Map, cell_of, draw

_MARKED = 5
_LAND = """
SELECT longitude, latitude FROM (
    SELECT longitude, latitude FROM input.grid_weights WHERE weight > 0
    UNION
    SELECT longitude, latitude FROM input.plants WHERE NOT confidential
) AS points
WHERE longitude BETWEEN -30 AND 90 AND latitude BETWEEN 30 AND 82
"""
_CELLS = "SELECT * FROM calc.grid_of(%(year)s, %(pollutant)s, %(activity)s)"
_PLANTS = """
SELECT coalesce(p.name, p.plant) AS name, p.longitude, p.latitude, sum(e.tonnes) AS tonnes
FROM calc.emissions AS e JOIN input.plants AS p USING (plant)
WHERE (e.year, e.pollutant) = (%(year)s, %(pollutant)s) AND {} AND p.longitude + p.latitude IS NOT NULL
GROUP BY p.plant, p.name, p.longitude, p.latitude HAVING sum(e.tonnes) > 0
ORDER BY tonnes DESC, name
"""
_IN_TOTAL = "e.activity IN (SELECT activity FROM calc.activity_categories WHERE convention = 'NFR' AND in_total)"


@dataclass(frozen=True)
class Plate:
    pollutant: str
    year: int
    map: Map
    unplaced_pct: float


class Atlas:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._land = {cell_of(*point) for point in connection.execute(_LAND)}

    def plate(self, year: int, pollutant: str, activity: str | None = None) -> Plate | None:
        """Of one activity, or of the national total. None if nothing of it can be placed."""
        if not self._land:
            return None
        asked = {"year": year, "pollutant": pollutant, "activity": activity}
        rows = [row for row in rows_of(self._connection, _CELLS, asked) if row["tonnes"] > 0]
        placed = [row for row in rows if row["longitude"] is not None]
        cells = {cell_of(row["longitude"], row["latitude"]): row["tonnes"] for row in placed}
        if not cells:
            return None
        query = _PLANTS.format("e.activity = %(activity)s" if activity else _IN_TOTAL)
        plants = [
            (plant["name"], plant["tonnes"], cell)
            for plant in rows_of(self._connection, query, asked)
            if (cell := cell_of(plant["longitude"], plant["latitude"])) in cells
        ]
        unplaced = sum(row["tonnes"] for row in rows if row["longitude"] is None)
        share = 100 * unplaced / (unplaced + sum(cells.values()))
        return Plate(pollutant, year, draw(cells, self._land, plants[:_MARKED]), share)
