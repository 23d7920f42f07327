-- Purpose: the commitments that bind this inventory.
-- Grain:   commitment; `years` is where it is the one in force.
-- Rule:    those that name no country, and in their other years those of the setting `country`.
CREATE OR REPLACE VIEW tables.commitments AS
SELECT
    pollutant, base_year::integer AS base_year, from_year::integer AS from_year, to_year::integer AS to_year,
    reduction_pct::double precision AS reduction_pct,
    base.years_between(from_year, to_year)
    - coalesce(range_agg(base.years_between(from_year, to_year)) OVER better, '{}') AS years
FROM input.commitments
WHERE country IS NULL OR country = (SELECT value FROM input.settings WHERE setting = 'country')
WINDOW better AS (
    PARTITION BY pollutant ORDER BY country IS NOT NULL GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
);
