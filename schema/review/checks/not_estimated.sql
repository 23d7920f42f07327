-- Purpose: an activity runs, and a pollutant has neither a figure nor a key.
-- Grain:   activity and pollutant.
-- Rule:    every air pollutant is expected, particulates from 2000, and CO2, CH4 and N2O. A key of
--          the activity, or of a category at or above its own, answers for it. An activity whose
--          quantities are all zero owes nothing. The estimate is by review.typical_rates, or else the
--          figure of the year before; where there is neither, the size is not known.
CREATE OR REPLACE VIEW checks.not_estimated AS
WITH running AS (
    SELECT activity, range_agg(years) AS years
    FROM engine.series
    GROUP BY activity
    HAVING bool_or(dimension IS NULL OR is_above_zero)
),

expected AS (
    SELECT
        a.activity, a.convention, a.category, p.pollutant,
        r.years * base.years_between(p.required_from, NULL) AS years
    FROM running AS r
    INNER JOIN base.activity_categories AS a ON r.activity = a.activity AND NOT a.stand_in
    INNER JOIN ref.pollutants AS p ON a.convention = p.convention
    WHERE p.convention = 'NFR' OR p.pollutant IN ('CO2', 'CH4', 'N2O')
),

given AS (
    SELECT
        r.activity, g.pollutant,
        range_agg(CASE
            WHEN cardinality(g.listed) > g.last - g.first THEN base.years_between(g.first, g.last)
            ELSE (SELECT range_agg(input.period(year, year)) FROM unnest(g.listed) AS year)
        END) AS years
    FROM running AS r
    CROSS JOIN
        LATERAL (
            SELECT pollutant, min(year) AS first, max(year) AS last, array_agg(year) AS listed
            FROM engine.totals AS t
            WHERE t.activity = r.activity
            GROUP BY pollutant, fuel_group
        ) AS g
    GROUP BY r.activity, g.pollutant
),

blank AS (
    SELECT e.*, e.years - coalesce(g.years, '{}') AS blank_years
    FROM expected AS e
    LEFT JOIN given AS g USING (activity, pollutant)
    WHERE NOT e.years <@ coalesce(g.years, '{}')
),

answered AS (
    SELECT activity, pollutant, range_agg(years) AS years
    FROM (
        SELECT activity, pollutant, years FROM engine.declared_keys
        UNION ALL
        SELECT b.activity, b.pollutant, k.years
        FROM blank AS b
        INNER JOIN base.category_tree AS t USING (convention, category)
        INNER JOIN engine.declared_keys AS k ON (t.ancestor, b.pollutant) = (k.category, k.pollutant)
    ) AS answers
    GROUP BY activity, pollutant
),

missing AS (
    SELECT
        activity, pollutant, b.blank_years - coalesce(a.years, '{}') AS years,
        b.blank_years <> b.years AS has_other_years
    FROM blank AS b
    LEFT JOIN answered AS a USING (activity, pollutant)
    WHERE NOT b.blank_years <@ coalesce(a.years, '{}')
),

rates AS (
    SELECT r.*, m.years
    FROM (SELECT activity, array_agg(pollutant) AS pollutants FROM missing GROUP BY activity) AS a
    CROSS JOIN
        LATERAL (
            SELECT * FROM review.typical_rates AS t
            WHERE t.activity = a.activity AND t.pollutant = any(a.pollutants)
            OFFSET 0  -- or the medians of all factors are taken
        ) AS r
    INNER JOIN missing AS m ON (r.activity, r.pollutant) = (m.activity, m.pollutant)
    WHERE (r.pollutant, r.fuel_group) <> ('CO2', 'biomass')
),

by_rates AS (
    SELECT r.activity, r.pollutant, q.year, sum(q.amount * r.rate) AS tonnes
    FROM rates AS r
    INNER JOIN engine.stream_years AS q
        ON
            (r.activity, r.fuel_group, r.dimension) = (q.activity, coalesce(q.fuel_group, ''), q.dimension)
            AND r.years @> q.year
    WHERE q.preferred AND q.activity = any(array(SELECT DISTINCT activity FROM rates))
    GROUP BY r.activity, r.pollutant, q.year
),

by_year_before AS (
    SELECT t.activity, t.pollutant, t.year + 1 AS year, t.tonnes::double precision AS tonnes
    FROM review.yearly_totals AS t
    INNER JOIN missing AS m ON (t.activity, t.pollutant) = (m.activity, m.pollutant) AND m.years @> t.year + 1
    WHERE t.activity = any(array(SELECT DISTINCT activity FROM missing WHERE has_other_years))
),

estimates AS (
    SELECT activity, pollutant, array_agg(review.affected(pollutant, year, coalesce(r.tonnes, b.tonnes))) AS affected
    FROM by_rates AS r
    FULL JOIN by_year_before AS b USING (activity, pollutant, year)
    GROUP BY activity, pollutant
)

SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, lower(m.years) AS year, pollutant,
    format(
        '%s has no factor, measurement or notation key in %s',
        pollutant, base.years_text(m.years)
    ) AS message,
    NULL::text AS figures,
    m.years, e.affected, TRUE AS is_missing
FROM missing AS m
LEFT JOIN estimates AS e USING (activity, pollutant);

COMMENT ON VIEW checks.not_estimated IS
'Error or warning. A running activity with no figure and no key for a pollutant.';
