"""Reads the gridded emissions that the maps of the pages draw."""

from dataclasses import dataclass

from tierfall.database import Connection, rows_of
from tierfall.documents.maps import Map, cell_of, draw

_MARKED = 5
# A fictional activity's weights are no part of the country's shape.
_POINTS = """
SELECT longitude, latitude, bool_or(is_land) FROM (
    SELECT w.longitude, w.latitude, a.fictional IS NOT TRUE AS is_land
    FROM input.grid_weights AS w LEFT JOIN input.activities AS a USING (activity) WHERE w.weight > 0
    UNION ALL
    SELECT longitude, latitude, NOT confidential FROM input.plants
) AS points
WHERE longitude BETWEEN -30 AND 90 AND latitude BETWEEN 30 AND 82
GROUP BY longitude, latitude
"""
_CELLS = "SELECT * FROM engine.grid_of(%(year)s, %(pollutant)s, %(activity)s)"
_PLANTS = """
SELECT coalesce(p.name, p.plant) AS name, p.longitude, p.latitude, sum(e.tonnes) AS tonnes
FROM engine.emissions AS e JOIN input.plants AS p USING (plant)
WHERE (e.year, e.pollutant) = (%(year)s, %(pollutant)s) AND NOT e.is_biogenic AND {}
    AND p.longitude + p.latitude IS NOT NULL
GROUP BY p.plant, p.name, p.longitude, p.latitude HAVING sum(e.tonnes) > 0
ORDER BY tonnes DESC, name
"""
_IN_TOTAL = "e.activity IN (SELECT activity FROM base.activity_categories WHERE convention = 'NFR' AND in_total)"


@dataclass(frozen=True)
class Plate:
    pollutant: str
    year: int
    map: Map
    unplaced_pct: float


class Atlas:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        points = connection.execute(_POINTS).fetchall()
        self._can_place = bool(points)
        self._land = {cell_of(east, north) for east, north, is_land in points if is_land}

    def plate(self, year: int, pollutant: str, activity: str | None = None) -> Plate | None:
        """Of one activity, or of the national total. None if nothing of it can be placed."""
        if not self._can_place:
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
