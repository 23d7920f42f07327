-- Purpose: the uncertainty of the national totals, with land use and without.
-- Grain:   year and scope: GHG, or one air pollutant.
-- Rule:    see tables.national_uncertainty. An air pollutant has the same figures on both sides.
CREATE OR REPLACE VIEW report.uncertainty_totals AS
SELECT
    year, convention, scope,
    min(emission) FILTER (WHERE with_land_use) AS emission,
    CASE convention WHEN 'CRF' THEN 'kt CO2e' ELSE 't' END AS emission_unit,
    min(level_pct) FILTER (WHERE with_land_use) AS level_pct,
    base_year,
    min(trend_pct) FILTER (WHERE with_land_use) AS trend_pct,
    min(without_figure_pct) FILTER (WHERE with_land_use) AS without_figure_pct,
    min(emission) FILTER (WHERE NOT with_land_use) AS emission_excluding_lulucf,
    min(level_pct) FILTER (WHERE NOT with_land_use) AS level_pct_excluding_lulucf,
    min(trend_pct) FILTER (WHERE NOT with_land_use) AS trend_pct_excluding_lulucf,
    min(without_figure_pct) FILTER (WHERE NOT with_land_use) AS without_figure_pct_excluding_lulucf
FROM tables.national_uncertainty
GROUP BY year, convention, scope, base_year;

COMMENT ON VIEW report.uncertainty_totals IS
'The uncertainty of each national total, over the emissions that have a figure, with land use and without.';
COMMENT ON COLUMN report.uncertainty_totals.scope IS 'GHG, or the air pollutant.';
COMMENT ON COLUMN report.uncertainty_totals.level_pct IS 'Of the level, in per cent.';
COMMENT ON COLUMN report.uncertainty_totals.trend_pct IS 'Of the trend since the base year, in points.';
COMMENT ON COLUMN report.uncertainty_totals.without_figure_pct IS
'The share of the emissions that has no uncertainty figure, and is not in the two results.';
COMMENT ON COLUMN report.uncertainty_totals.emission_excluding_lulucf IS 'The emission without land use.';
COMMENT ON COLUMN report.uncertainty_totals.level_pct_excluding_lulucf IS 'level_pct without land use.';
COMMENT ON COLUMN report.uncertainty_totals.trend_pct_excluding_lulucf IS 'trend_pct without land use.';
COMMENT ON COLUMN report.uncertainty_totals.without_figure_pct_excluding_lulucf IS
'without_figure_pct without land use.';
