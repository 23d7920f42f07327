"""Changes that a load is right to make, but that its sender may not have meant."""

from collections.abc import Mapping

from tierfall.database import Connection
from tierfall.intake.storing.staging import Counts

_LIKELY_MISTAKES = """
WITH changed AS (
    SELECT table_name, old_row, new_row FROM audit.changes
    WHERE load = %(load)s AND old_row IS NOT NULL AND new_row IS NOT NULL
)
SELECT format('plant %%s is no longer confidential', new_row ->> 'plant')
FROM changed
WHERE table_name = 'input.plants' AND old_row ->> 'confidential' > new_row ->> 'confidential'
UNION ALL
SELECT concat_ws(
    ' ', 'the', old_row ->> 'quality', 'measurement of', new_row ->> 'pollutant', 'at',
    new_row ->> 'plant', 'in', new_row ->> 'year', 'is replaced by an accepted one'
)
FROM changed
WHERE table_name = 'input.measurements' AND old_row ->> 'quality' <> 'accepted'
    AND new_row ->> 'quality' = 'accepted'
UNION ALL
SELECT concat_ws(
    ' ', twin.activity, twin.plant, twin.fuel, twin.year, 'is also stored as', twin.value, twin.unit || ',',
    'which this load leaves as it is; factors in that unit still use it'
)
FROM changed
JOIN input.activity_data AS twin
    ON (twin.activity, twin.stream, twin.year)
    = (new_row ->> 'activity', (new_row ->> 'stream')::bigint, (new_row ->> 'year')::integer)
WHERE table_name = 'input.activity_data' AND twin.value IS NOT NULL
    AND old_row ->> 'value' IS DISTINCT FROM new_row ->> 'value'
    AND NOT EXISTS (SELECT FROM audit.sources AS s WHERE (s.source_id, s.load) = (twin.source_id, %(load)s))
LIMIT 100
"""
_NEW_SCOPES = """
SELECT DISTINCT c.activity || ': ' || c.message
FROM checks.total_changes_scope AS c
JOIN input.activity_data AS d ON (c.activity, c.year) = (d.activity, d.year)
JOIN audit.sources AS s ON d.source_id = s.source_id AND s.load = %(load)s
ORDER BY 1 LIMIT 100
"""
_IDLE_TECHNIQUES = """
SELECT format(
    'no plant has the technique %%s, so the factors that name it apply nowhere;'
    ' a factor for any technique leaves abatement blank',
    string_agg(DISTINCT quote_literal(f.abatement), ' or ')
)
FROM input.factors AS f
JOIN audit.sources AS s ON f.source_id = s.source_id AND s.load = %(load)s
WHERE f.abatement NOT IN (SELECT technique FROM input.abatement) AND f.abatement IS NOT NULL
HAVING count(*) > 0
"""


def likely_mistakes(connection: Connection, load: int, tables: Mapping[str, Counts]) -> list[str]:
    queries = []
    if any(counts.changed for counts in tables.values()):
        queries.append(_LIKELY_MISTAKES)
    if "activity_data" in tables:
        queries.append(_NEW_SCOPES)
    if "factors" in tables:
        queries.append(_IDLE_TECHNIQUES)
    return [remark for query in queries for (remark,) in connection.execute(query, {"load": load})]
