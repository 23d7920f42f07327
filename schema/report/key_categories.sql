-- Purpose: the key categories.
-- Grain:   year, convention, category, pollutant, and for CRF 1A the fuel group.
-- Rule:    see tables.key_category_ranks. The F-gases of a category are one row.
CREATE OR REPLACE VIEW report.key_categories AS
SELECT
    year, convention, category, pollutant, nullif(fuel_group, '') AS fuel_group, level_pct, trend_pct,
    key_by_level, key_by_trend, emission, base_year, base_emission,
    CASE convention WHEN 'CRF' THEN 'kt CO2e' ELSE 't' END AS emission_unit, tier1_default_pct,
    (key_by_level OR key_by_trend) AND coalesce(tier1_default_pct > 50, FALSE) AS key_on_tier1
FROM tables.key_category_ranks
WHERE aggregation = 'activities' AND with_land_use;

COMMENT ON VIEW report.key_categories IS
'Key categories by level and by trend: to 95% for greenhouse gases with land use, to 80% for each air pollutant.';
COMMENT ON COLUMN report.key_categories.level_pct IS 'Its share of the level, in per cent.';
COMMENT ON COLUMN report.key_categories.trend_pct IS 'Its share of the trend assessment. NULL in the base year.';
COMMENT ON COLUMN report.key_categories.key_by_level IS 'True if it is key by level.';
COMMENT ON COLUMN report.key_categories.key_by_trend IS 'True if it is key by trend.';
COMMENT ON COLUMN report.key_categories.tier1_default_pct IS 'The share of it that comes from Tier 1 defaults.';
COMMENT ON COLUMN report.key_categories.key_on_tier1 IS 'True if it is key, and over half of it comes from them.';
