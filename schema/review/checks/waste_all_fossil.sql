-- Purpose: a waste that is partly biomass counts as wholly fossil in some years.
-- Grain:   activity and fuel, whatever the number of plants.
-- Rule:    a fuel of the group `other` has no biogenic_pct in force, though it has one for other years,
--          or had one that has since been removed: its rows may be of all the waste, and do not say so.
--          A year with data for the biomass as a fuel of its own is passed over. The fossil CO2 times the
--          largest of those shares is counted as affected.
CREATE OR REPLACE VIEW checks.waste_all_fossil AS
WITH shares AS (
    SELECT fuel, plant, biogenic_pct, base.years_between(from_year, to_year) AS years
    FROM input.fuel_properties
    WHERE biogenic_pct IS NOT NULL
    UNION ALL
    SELECT old_row ->> 'fuel', old_row ->> 'plant', (old_row ->> 'biogenic_pct')::double precision, '{}'
    FROM audit.changes
    WHERE
        EXISTS (SELECT FROM engine.series WHERE fuel_group = 'other' AND fraction = 1)
        AND table_name = 'input.fuel_properties' AND old_row ->> 'biogenic_pct' IS NOT NULL
),

unsplit AS (
    SELECT
        s.activity, s.series, s.plant, s.fuel, max(p.biogenic_pct) AS biogenic_pct,
        s.years - range_agg(p.years) - coalesce(range_agg(apart.years), '{}') AS years
    FROM engine.series AS s
    INNER JOIN shares AS p ON s.fuel = p.fuel AND base.covers(p.plant, s.plant)
    LEFT JOIN engine.series AS apart
        ON
            (s.activity, coalesce(s.plant, '')) = (apart.activity, coalesce(apart.plant, ''))
            AND apart.fuel = s.fuel || '-biomass'
    WHERE s.fuel_group = 'other' AND s.fraction = 1 AND s.is_above_zero
    GROUP BY s.activity, s.series, s.plant, s.fuel, s.years
    HAVING max(p.biogenic_pct) > 0
),

in_doubt AS (
    SELECT u.series, array_agg(review.affected('CO2', e.year, e.tonnes * u.biogenic_pct / 100)) AS affected
    FROM unsplit AS u
    INNER JOIN engine.emissions AS e ON u.series = e.series AND u.years @> e.year
    WHERE e.pollutant = 'CO2' AND e.activity = any(array(SELECT DISTINCT activity FROM unsplit))
    GROUP BY u.series
)

SELECT
    'warning' AS severity,
    activity, base.sole_value(array_agg(plant)) AS plant, lower(range_agg(years)) AS year, 'CO2' AS pollutant,
    format(
        '%s counts as wholly fossil in %s, though it has or had a biogenic_pct of %s: '
        || 'give one for those years, or 0 if this is the fossil part alone',
        fuel, base.years_text(range_agg(years)), base.figure_text(max(biogenic_pct))
    ) AS message,
    NULL::text AS figures,
    range_agg(years) AS years, array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL) AS plants,
    base.all_of(affected) AS affected
FROM unsplit
LEFT JOIN in_doubt USING (series)
WHERE NOT isempty(years)
GROUP BY activity, fuel;

COMMENT ON VIEW checks.waste_all_fossil IS
'Warning. A waste that counts as wholly fossil, though it has a `biogenic_pct` in other years, or had one.';
