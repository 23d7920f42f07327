-- Purpose: the IPCC's Approach 1 table.
-- Grain:   year, convention, category, pollutant and fuel group: see calc.uncertainty_groups.
-- Rule:    see calc.propagate. A row with no uncertainty figure has NULL for it, never 0.
CREATE OR REPLACE VIEW report.uncertainty AS
SELECT
    g.year, g.convention, g.category, g.pollutant, g.fuel_group, g.activity_pct, g.factor_pct,
    p.combined_pct, g.emission, g.base_year, g.base_emission,
    CASE g.convention WHEN 'CRF' THEN 'kt CO2e' ELSE 't' END AS emission_unit,
    p.pct_of_total, p.type_a, p.type_b, p.trend_from_factor_pct, p.trend_from_activity_pct,
    p.trend_pct, g.serves
FROM (
    SELECT
        *, sum(emission::numeric) OVER whole AS total,
        sum(base_emission::numeric) OVER whole AS base_total
    FROM calc.uncertainty_groups
    WINDOW whole AS (PARTITION BY year, convention, scope)
) AS g
CROSS JOIN
    LATERAL
    calc.propagate(g.activity_pct, g.factor_pct, g.emission, g.total, g.base_emission, g.base_total)
        AS p;

COMMENT ON VIEW report.uncertainty IS
'Approach 1 by category, gas and fuel group. A figure given for a parent makes one row of all that it serves.';
COMMENT ON COLUMN report.uncertainty.activity_pct IS 'Of the activity data. NULL if no figure is given.';
COMMENT ON COLUMN report.uncertainty.factor_pct IS 'Of the emission factor.';
COMMENT ON COLUMN report.uncertainty.combined_pct IS 'Of the emission.';
COMMENT ON COLUMN report.uncertainty.pct_of_total IS 'That uncertainty in per cent of the national total.';
COMMENT ON COLUMN report.uncertainty.type_a IS 'Type A sensitivity, with its sign.';
COMMENT ON COLUMN report.uncertainty.type_b IS 'Type B sensitivity.';
COMMENT ON COLUMN report.uncertainty.trend_from_factor_pct IS 'Points of the trend, from the factor.';
COMMENT ON COLUMN report.uncertainty.trend_from_activity_pct IS 'Points of the trend, from the activity data.';
COMMENT ON COLUMN report.uncertainty.trend_pct IS 'Points of the trend, from both.';
COMMENT ON COLUMN report.uncertainty.serves IS 'The categories in the group.';
