-- Purpose: the years that rest on a measurement of another year.
-- Grain:   each of these measurements whose implied factor is used.
-- Rule:    those whose plant-implicit factor comes from it. A year on the line between two different
--          factors rests on both.
CREATE OR REPLACE FUNCTION review.dependent_years(of_measurements bigint[])
RETURNS TABLE (measurement_id bigint, years int4multirange, affected review.tonnes_affected[])
LANGUAGE sql STABLE STRICT
BEGIN ATOMIC
    WITH plants AS (
        SELECT DISTINCT plant FROM input.measurements WHERE id IN (SELECT unnest(of_measurements))
    ),

    lines AS (
        SELECT f.series, f.pollutant, lower(f.years) AS year, f.ends
        FROM (SELECT DISTINCT activity FROM engine.series WHERE plant IN (SELECT plant FROM plants)) AS a
        CROSS JOIN LATERAL engine.implicit_factors(a.activity) AS f
        WHERE
            (f.implied).rate NOT IN ((f.ends[1]).rate, (f.ends[2]).rate)
            AND (
                a.activity = any(array(SELECT activity FROM input.implicit_rules WHERE interpolate))
                OR (SELECT interpolate FROM engine.method_settings)
            )
    )

    SELECT id, range_agg(input.period(year, year)), array_agg(review.affected(pollutant, year, tonnes))
    FROM (
        SELECT
            pollutant, year, e.tonnes,
            unnest(ARRAY[coalesce((l.ends[1]).measurement_id, e.input_id), (l.ends[2]).measurement_id]) AS id
        FROM engine.emissions AS e
        LEFT JOIN lines AS l USING (series, pollutant, year)
        WHERE e.plant = any(array(SELECT plant FROM plants)) AND e.method = 'plant_implicit' AND e.amount > 0
    ) AS resting
    WHERE id IN (SELECT unnest(of_measurements))
    GROUP BY id;
END;
