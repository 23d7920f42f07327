-- Purpose: the figures that an activity's total lacks.
-- Grain:   series, pollutant and year in which the stream runs.
-- Rule:    a stream lacks a pollutant that other streams of the activity have in the same year.
--          Fuel is compared with fuel, and production with production, but fuel always owes CO2. A
--          key in the value cell of a factor answers for its streams. A quantity of zero lacks nothing.
CREATE OR REPLACE VIEW review.missing_figures AS
WITH uneven AS (
    -- Counting is far quicker than comparing periods, and spares most of them.
    SELECT owed.activity, given.pollutant
    FROM (SELECT activity, sum(year_count) AS figures FROM engine.series GROUP BY activity) AS owed
    CROSS JOIN
        LATERAL (
            SELECT pollutant, sum(last_year - first_year + 1) AS figures
            FROM engine.runs AS r
            WHERE r.activity = owed.activity AND r.method <> 'recovery'
            GROUP BY pollutant
        ) AS given
    WHERE given.figures < owed.figures
),

estimated AS (
    SELECT
        activity, series, pollutant, fuel IS NULL AS is_production,
        range_agg(input.period(first_year, last_year)) AS years
    FROM engine.runs
    WHERE
        method <> 'recovery' AND activity = any(array(SELECT DISTINCT activity FROM uneven))
        AND pollutant = any(array(SELECT DISTINCT pollutant FROM uneven))
    GROUP BY activity, series, pollutant, fuel
),

expected AS (
    SELECT e.activity, e.pollutant, side.is_production, range_agg(e.years) AS years
    FROM estimated AS e
    INNER JOIN (VALUES (TRUE), (FALSE)) AS side (is_production)
        ON e.is_production = side.is_production OR (e.pollutant = 'CO2' AND e.is_production)
    GROUP BY e.activity, e.pollutant, side.is_production
),

keyed AS (
    SELECT s.series, f.pollutant, range_agg(input.period(f.from_year, f.to_year)) AS years
    FROM input.factors AS f
    INNER JOIN engine.series AS s
        ON
            f.activity = s.activity AND f.fuel IS NOT DISTINCT FROM s.fuel
            AND base.covers(f.plant, s.plant) AND base.covers(f.technology, s.technology)
    WHERE f.notation_key IS NOT NULL
    GROUP BY s.series, f.pollutant
),

lacking AS MATERIALIZED (
    SELECT *
    FROM (
        SELECT
            s.activity, s.stream, s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.dimension, s AS quantities,
            x.pollutant, s.years * x.years - coalesce(e.years, '{}') - coalesce(k.years, '{}') AS missing
        FROM engine.series AS s
        INNER JOIN expected AS x ON s.activity = x.activity AND (s.fuel IS NULL) = x.is_production
        LEFT JOIN estimated AS e ON (s.series, x.pollutant) = (e.series, e.pollutant)
        LEFT JOIN keyed AS k ON (s.series, x.pollutant) = (k.series, k.pollutant)
        WHERE s.is_above_zero
    ) AS compared
    WHERE NOT isempty(missing)
)

SELECT
    l.activity, l.stream, l.plant, l.province, l.technology, l.fuel, l.fuel_group, l.pollutant, y.year,
    l.dimension, engine.quantity(l.quantities, y.year, l.dimension) AS amount
FROM lacking AS l
CROSS JOIN LATERAL base.each_year(l.missing) AS y (year)
WHERE engine.quantity(l.quantities, y.year, l.dimension) > 0;
