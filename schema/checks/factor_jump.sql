-- Purpose: the emission per unit of activity jumps from one year of a series to the next.
-- Grain:   stream, pollutant and year.
-- Rule:    it more than doubles or halves. The message says whether the method or the abatement
--          changed there. A ratio only follows its base, and is reported where it starts or ends.
CREATE OR REPLACE VIEW checks.factor_jump AS
WITH runs AS (
    SELECT
        r.activity, r.plant, r.province, r.technology, r.fuel, r.stream, r.series, r.pollutant,
        r.method, r.input_id, r.first_year, r.last_year, s.dimensions[1] AS dimension,
        calc.tonnes(r.tonnes[1], r.rate, r.amounts[1][1])
        / nullif(s.amounts[calc.place(s.year_list, r.first_year)][1], 0) AS first_level,
        calc.tonnes(r.tonnes[1], r.rate, r.amounts[r.last_year - r.first_year + 1][1])
        / nullif(s.amounts[calc.place(s.year_list, r.last_year)][1], 0) AS last_level
    FROM calc.results AS r
    INNER JOIN calc.series AS s ON (r.activity, r.series) = (s.activity, s.series)
    WHERE r.method <> 'sum'
),

steps AS (
    SELECT
        *, lag(last_level) OVER earlier AS old_level, lag(last_year) OVER earlier AS old_year,
        lag(method) OVER earlier AS old_method, lag(input_id) OVER earlier AS old_input_id
    FROM runs
    WHERE first_level IS NOT NULL
    WINDOW earlier AS (PARTITION BY stream, pollutant, dimension ORDER BY first_year)
)

SELECT
    'warning' AS severity,
    s.activity, s.plant, s.first_year AS year, s.pollutant,
    format(
        '%s of %s jumps from %s g/%s in %s to %s; %s, and %s',
        s.pollutant, calc.shown_stream(s.province, s.technology, s.fuel),
        calc.shown(s.old_level * 1e6), calc.base_unit(s.dimension), s.old_year,
        calc.shown(s.first_level * 1e6), said.method, said.abatement
    ) AS message,
    NULL::text AS figures
FROM steps AS s
LEFT JOIN calc.abatement_regimes AS a
    ON (s.stream, s.pollutant) = (a.stream, a.pollutant) AND a.years @> s.first_year
CROSS JOIN
    LATERAL (
        SELECT
            CASE
                WHEN s.method = s.old_method THEN 'the method is the same'
                ELSE format('the method changed from %s to %s', s.old_method, s.method)
            END AS method,
            CASE
                WHEN a.years IS NULL OR a.years @> s.old_year THEN 'the abatement is the same'
                ELSE 'the abatement changed to ' || coalesce(array_to_string(a.techniques, ', '), 'none')
            END AS abatement
    ) AS said
WHERE
    (abs(s.first_level) > 2 * abs(s.old_level) OR abs(s.old_level) > 2 * abs(s.first_level))
    AND NOT (s.method = 'ratio' AND s.old_method = 'ratio' AND s.input_id = s.old_input_id);

COMMENT ON VIEW checks.factor_jump IS
'Warning. An emission per unit of activity that doubles or halves, and whether method or abatement changed.';
