-- Purpose: find a whole-site or fossil figure that covers a stream which another measurement covers.
-- Grain:   offending row.
-- Rule:    a blank activity, technology or fuel covers every other. A fossil figure leaves room for
--          one that names a biomass fuel. Other overlaps are refused by measurements_apart.
CREATE OR REPLACE VIEW base.overlapping_measurements AS
SELECT
    newer.source_id, newer.source_row, 'value' AS column_name, newer.value::text AS found,
    format(
        '%s of %s in %s is measured twice: for %s, and for %s. Reject or remove one of them',
        wide.pollutant, coalesce(wide.plant, wide.activity), wide.year,
        concat_ws(', ', coalesce(wide.activity, 'the whole site'), wide.fuel, nullif(wide.scope, 'total')),
        concat_ws(', ', coalesce(other.activity, 'the whole site'), other.technology, other.fuel)
    ) AS message
FROM input.measurements AS wide
INNER JOIN input.measurements AS other
    ON
        (coalesce(wide.plant, ''), wide.year, wide.pollutant) = (coalesce(other.plant, ''), other.year, other.pollutant)
        AND wide.id <> other.id AND coalesce(wide.activity = other.activity, TRUE)
        AND coalesce(wide.technology = other.technology, TRUE) AND coalesce(wide.fuel = other.fuel, TRUE)
CROSS JOIN
    LATERAL (
        SELECT
            CASE WHEN wide.id > other.id THEN wide.source_id ELSE other.source_id END AS source_id,
            CASE WHEN wide.id > other.id THEN wide.source_row ELSE other.source_row END AS source_row,
            CASE WHEN wide.id > other.id THEN wide.value ELSE other.value END AS value
    ) AS newer
WHERE
    (wide.activity IS NULL OR wide.scope = 'fossil')
    AND wide.quality <> 'rejected' AND wide.value IS NOT NULL
    AND other.quality <> 'rejected' AND other.value IS NOT NULL
    AND NOT EXISTS (
        SELECT FROM ref.fuels AS f
        WHERE
            f.fuel_group = 'biomass' AND wide.scope <> other.scope
            AND f.fuel = CASE wide.scope WHEN 'fossil' THEN other.fuel ELSE wide.fuel END
    );
