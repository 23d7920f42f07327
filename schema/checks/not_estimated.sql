-- Purpose: an activity runs, and a pollutant has neither a figure nor a key.
-- Grain:   activity and pollutant.
-- Rule:    every air pollutant is expected, particulates from 2000, and CO2, CH4 and N2O. A key of
--          the activity, or of a category at or above its own, answers for it. An activity whose
--          quantities are all zero owes nothing. The estimate is by calc.typical_rates, or else the
--          figure of the year before; where there is neither, the size is not known.
CREATE OR REPLACE VIEW checks.not_estimated AS
WITH expected AS (
    SELECT
        a.activity, p.pollutant, a.lineage, r.years * calc.years_between(p.required_from, NULL) AS years
    FROM (
        SELECT activity, range_agg(years) AS years
        FROM calc.series
        GROUP BY activity
        HAVING bool_or(dimensions = '{}' OR 0 < any(amounts))
    ) AS r
    INNER JOIN (
        SELECT activity, convention, calc.lineage(convention, category) AS lineage
        FROM calc.activity_categories
        WHERE NOT stand_in
        OFFSET 0  -- once for each activity, not for each pollutant
    ) AS a ON r.activity = a.activity
    INNER JOIN ref.pollutants AS p ON a.convention = p.convention
    WHERE p.convention = 'NFR' OR p.pollutant IN ('CO2', 'CH4', 'N2O')
),

blank AS (
    SELECT e.activity, e.pollutant, range_agg(input.period(y.year, y.year)) AS years
    FROM expected AS e
    INNER JOIN (
        SELECT r.activity, y.year, s.pollutants
        FROM calc.running AS r
        INNER JOIN calc.years AS y ON r.years @> y.year
        LEFT JOIN calc.sums AS s ON (r.activity, y.year) = (s.activity, s.year)
        OFFSET 0  -- once for each activity and year
    ) AS y ON e.activity = y.activity
    WHERE (e.pollutant = any(y.pollutants)) IS NOT TRUE AND e.years @> y.year
    GROUP BY e.activity, e.pollutant
),

answered AS (
    SELECT activity, pollutant, range_agg(years) AS years
    FROM (
        SELECT activity, pollutant, years FROM calc.declared_keys
        UNION ALL
        SELECT e.activity, e.pollutant, k.years
        FROM calc.declared_keys AS k
        INNER JOIN (SELECT *, unnest(lineage) AS category FROM expected) AS e
            ON (k.category, k.pollutant) = (e.category, e.pollutant)
    ) AS answers
    GROUP BY activity, pollutant
),

missing AS (
    SELECT activity, pollutant, b.years - coalesce(a.years, '{}') AS years, b.years <> e.years AS has_other_years
    FROM blank AS b
    INNER JOIN expected AS e USING (activity, pollutant)
    LEFT JOIN answered AS a USING (activity, pollutant)
    WHERE NOT b.years <@ coalesce(a.years, '{}')
),

rates AS (
    SELECT r.*, m.years
    FROM calc.typical_rates AS r
    INNER JOIN missing AS m USING (activity, pollutant)
    WHERE
        r.pollutant = any(array(SELECT DISTINCT pollutant FROM missing))
        AND (r.pollutant, r.fuel_group) <> ('CO2', 'biomass')
),

by_rates AS (
    SELECT r.activity, r.pollutant, q.year, sum(q.amount * r.rate) AS tonnes
    FROM rates AS r
    INNER JOIN calc.stream_years AS q
        ON
            (r.activity, r.fuel_group, r.dimension) = (q.activity, coalesce(q.fuel_group, ''), q.dimension)
            AND r.years @> q.year
    WHERE q.preferred AND q.activity = any(array(SELECT DISTINCT activity FROM rates))
    GROUP BY r.activity, r.pollutant, q.year
),

by_year_before AS (
    SELECT t.activity, t.pollutant, t.year + 1 AS year, t.tonnes::double precision AS tonnes
    FROM calc.yearly_totals AS t
    INNER JOIN missing AS m ON (t.activity, t.pollutant) = (m.activity, m.pollutant) AND m.years @> t.year + 1
    WHERE t.activity = any(array(SELECT DISTINCT activity FROM missing WHERE has_other_years))
),

estimates AS (
    SELECT activity, pollutant, array_agg(calc.stake(pollutant, year, coalesce(r.tonnes, b.tonnes))) AS stakes
    FROM by_rates AS r
    FULL JOIN by_year_before AS b USING (activity, pollutant, year)
    GROUP BY activity, pollutant
)

SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, lower(m.years) AS year, pollutant,
    format(
        '%s has no factor, measurement or notation key in %s',
        pollutant, calc.shown_years(m.years)
    ) AS message,
    NULL::text AS figures,
    m.years, e.stakes, TRUE AS is_missing
FROM missing AS m
LEFT JOIN estimates AS e USING (activity, pollutant);

COMMENT ON VIEW checks.not_estimated IS
'Error or warning. A running activity with no figure and no key for a pollutant.';
