-- Purpose: the years that rest on a measurement of another year.
-- Grain:   measurement of one of these plants that lends its factor.
-- Rule:    those whose plant-implicit factor comes from it. A year on the line between two
--          measurements rests on both.
CREATE OR REPLACE FUNCTION calc.lent_years(of_plants text[])
RETURNS TABLE (measurement_id bigint, years int4multirange, stakes store.stake[])
LANGUAGE sql STABLE
BEGIN ATOMIC
    WITH lent AS (
        SELECT activity, series, pollutant, year, tonnes, rate, input_id
        FROM calc.run_years
        WHERE plant = any(of_plants) AND method = 'plant_implicit' AND amount > 0
    ),

    interpolating AS (
        SELECT DISTINCT activity
        FROM lent
        WHERE
            activity IN (SELECT activity FROM input.implicit_rules WHERE interpolate)
            OR (SELECT interpolate FROM calc.method_settings)
    ),

    lines AS (
        SELECT n.*
        FROM interpolating AS i
        CROSS JOIN LATERAL calc.neighbours(i.activity) AS n
    )

    SELECT
        lender.id, range_agg(input.period(l.year, l.year)), array_agg(calc.stake(l.pollutant, l.year, l.tonnes))
    FROM lent AS l
    LEFT JOIN lines AS n
        ON
            (l.series, l.pollutant) = (n.series, n.pollutant) AND l.year BETWEEN n.first_year AND n.last_year
            AND l.input_id IN ((n.earlier).measurement_id, (n.later).measurement_id)
            AND l.rate <> (n.earlier).rate AND l.rate <> (n.later).rate
    CROSS JOIN
        LATERAL (
            VALUES (coalesce((n.earlier).measurement_id, l.input_id)), ((n.later).measurement_id)
        ) AS lender (id)
    WHERE lender.id IS NOT NULL
    GROUP BY lender.id;
END;

COMMENT ON FUNCTION calc.lent_years IS 'What each measurement gives the years that were not measured.';

CREATE OR REPLACE FUNCTION calc.shown_lent(years int4multirange) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce('it lends its factor to ' || calc.shown_years(years), 'no other year rests on it');

COMMENT ON FUNCTION calc.shown_lent IS 'The years that rest on a measurement, in words.';
