-- Purpose: the energy balance and the activities disagree on the CO2 from fuel combustion.
-- Grain:   year of the energy balance.
-- Rule:    the total or a fuel group differs by over 5%, or is on one side only. What is affected
--          is the largest of those differences.
-- Source:  CRT Table1.A(c), note 6.
CREATE OR REPLACE VIEW checks.reference_approach AS
SELECT
    'warning' AS severity,
    NULL::text AS activity, NULL::text AS plant, year, 'CO2' AS pollutant,
    format(
        'the reference approach differs from the sectoral by over 5%% in %s: %s',
        year,
        string_agg(
            format(
                '%s %s against %s%s', line,
                coalesce(round(co2_kt, 1) || ' kt', 'none'), coalesce(round(sectoral_co2_kt, 1) || ' kt', 'none'),
                ' (' || to_char(difference_pct, 'FMS9999999999999990.0') || '%)'
            ),
            '; ' ORDER BY line <> 'total', line
        )
    ) AS message,
    NULL::text AS figures,
    1000 * max(abs(coalesce(co2_kt, 0) - coalesce(sectoral_co2_kt, 0)))::double precision AS tonnes
FROM tables.compared_approaches
WHERE
    line <> ''
    AND abs(coalesce(co2_kt, 0) - coalesce(sectoral_co2_kt, 0)) > 0.05 * abs(coalesce(sectoral_co2_kt, 0))
    -- A figure that cannot be worked out is left to checks.unusable_balance.
    AND (co2_kt IS NOT NULL OR key_set IS DISTINCT FROM base.key_set('NE'))
GROUP BY year;

COMMENT ON VIEW checks.reference_approach IS
'Warning. CO2 by the reference approach differs from the sectoral by over 5%, in all or for a fuel group.';
