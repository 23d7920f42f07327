-- Purpose: the categories that decide the level and the trend (Approach 1).
-- Grain:   line of tables.activity_lines or tables.table7_lines (the `aggregation`), once with
--          land use and once without.
-- Rule:    level (eq. 4.1) is |E| / sum |E|. Trend (eq. 4.2) is
--          |E0| / sum |E0| * |(E - E0) / |E0| - (sum E - sum E0) / |sum E0||; multiplied out as
--          below it also holds for E0 = 0. Largest first, a line is key until those before it
--          reach 95% (greenhouse gases together) or 80% (each air pollutant).
-- Source:  IPCC 2006 Guidelines, Vol. 1, chapter 4; the EMEP/EEA guidebook for the 80%.
CREATE OR REPLACE VIEW tables.key_category_ranks AS
WITH lines AS (
    SELECT *, 'activities' AS aggregation FROM tables.activity_lines
    UNION ALL
    SELECT *, NULL AS tier1_default_pct, 'Table7' AS aggregation FROM tables.table7_lines
),

assessed AS (
    SELECT
        l.*, coverage.with_land_use, abs(l.emission) AS level,
        -- Times |sum E0| * sum |E0|, which all rows share, so that the arithmetic is exact.
        abs(
            (l.emission - l.base_emission) * abs(sum(l.base_emission) OVER whole)
            - abs(l.base_emission) * sum(l.emission - l.base_emission) OVER whole
        ) AS trend,
        CASE l.convention WHEN 'CRF' THEN 0.95 ELSE 0.80 END AS threshold
    FROM lines AS l
    CROSS JOIN (VALUES (TRUE), (FALSE)) AS coverage (with_land_use)
    WHERE coverage.with_land_use OR NOT tables.is_land_use(l.convention, l.category)
    WINDOW whole AS (PARTITION BY l.year, l.aggregation, coverage.with_land_use, l.scope)
),

ranked AS (
    SELECT
        *, sum(level) OVER whole AS all_levels, sum(trend) OVER whole AS all_trends,
        sum(level) OVER (whole ORDER BY level DESC, category ASC, pollutant ASC, fuel_group ASC) - level
            AS level_before,
        sum(trend) OVER (whole ORDER BY trend DESC, category ASC, pollutant ASC, fuel_group ASC) - trend
            AS trend_before
    FROM assessed
    WINDOW whole AS (PARTITION BY year, aggregation, with_land_use, scope)
)

SELECT
    year, aggregation, with_land_use, convention, category, pollutant, fuel_group,
    (100 * level / nullif(all_levels, 0))::double precision AS level_pct,
    (100 * trend / nullif(all_trends, 0))::double precision AS trend_pct,
    coalesce(level_before < threshold * all_levels, FALSE) AS key_by_level,
    coalesce(trend_before < threshold * all_trends, FALSE) AS key_by_trend,
    emission::double precision AS emission, base_year, base_emission::double precision AS base_emission,
    tier1_default_pct
FROM ranked;
