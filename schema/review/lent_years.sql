-- Purpose: the years that rest on a measurement of another year.
-- Grain:   each of these measurements that lends its factor.
-- Rule:    those whose plant-implicit factor comes from it. A year on the line between two
--          measurements rests on both, and is a run by itself.
CREATE OR REPLACE FUNCTION calc.lent_years(of_measurements bigint[])
RETURNS TABLE (measurement_id bigint, years int4multirange, stakes store.stake[])
LANGUAGE sql STABLE STRICT
BEGIN ATOMIC
    WITH lenders AS (
        SELECT DISTINCT plant FROM input.measurements WHERE id IN (SELECT unnest(of_measurements))
    ),

    interpolating AS (
        SELECT DISTINCT activity
        FROM calc.series
        WHERE
            plant IN (SELECT plant FROM lenders)
            AND (
                activity IN (SELECT activity FROM input.implicit_rules WHERE interpolate)
                OR (SELECT interpolate FROM calc.method_settings)
            )
    ),

    runs AS NOT MATERIALIZED (
        SELECT activity, series, pollutant, first_year, input_id, tonnes[1], rate, year_list, amounts
        FROM calc.results
        WHERE plant = any(array(SELECT plant FROM lenders)) AND method = 'plant_implicit'
    ),

    -- A run names the nearer of its two measurements.
    lent AS (
        SELECT input_id AS id, *
        FROM runs
        UNION ALL
        SELECT
            coalesce(nullif((n.earlier).measurement_id, r.input_id), (n.later).measurement_id), r.*
        FROM interpolating AS i
        CROSS JOIN LATERAL calc.neighbours(i.activity) AS n
        INNER JOIN runs AS r
            ON
                (r.series, r.pollutant) = (n.series, n.pollutant) AND r.first_year BETWEEN n.first_year AND n.last_year
                AND r.input_id IN ((n.earlier).measurement_id, (n.later).measurement_id)
                AND r.rate <> (n.earlier).rate AND r.rate <> (n.later).rate
        WHERE r.activity = any(array(SELECT activity FROM interpolating))
    )

    SELECT
        id, range_agg(input.period(year, year)),
        array_agg(calc.stake(pollutant, year, calc.tonnes(tonnes, rate, amount)))
    FROM (
        SELECT id, pollutant, tonnes, rate, unnest(year_list) AS year, unnest(amounts) AS amount
        FROM lent
        WHERE id IN (SELECT unnest(of_measurements))
    ) AS spread
    WHERE amount > 0
    GROUP BY id;
END;

COMMENT ON FUNCTION calc.lent_years IS 'What each measurement gives the years that were not measured.';

CREATE OR REPLACE FUNCTION calc.shown_lent(years int4multirange) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce('it lends its factor to ' || calc.shown_years(years), 'no other year rests on it');

COMMENT ON FUNCTION calc.shown_lent IS 'The years that rest on a measurement, in words.';
