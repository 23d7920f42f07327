-- Purpose: the emissions that uncertainty and key categories are assessed on.
-- Grain:   category, pollutant, fuel group and year, within the national totals.
-- Rule:    the greenhouse gases are one `scope`, in kt CO2 equivalent; each air pollutant is its
--          own, in tonnes. A scope's base year is its first year from calc.base_year on.
CREATE OR REPLACE VIEW calc.assessed_totals AS
SELECT *, min(year) FILTER (WHERE from_base) OVER (PARTITION BY scope) AS base_year
FROM (
    SELECT
        t.convention, t.category, t.pollutant, t.fuel_group, t.year,
        CASE t.convention WHEN 'CRF' THEN 'GHG' ELSE t.pollutant END AS scope,
        CASE t.convention WHEN 'CRF' THEN sum(t.tonnes) * 0.001 * g.gwp ELSE sum(t.tonnes) END
            AS emission,
        t.year >= (SELECT year FROM calc.base_year) AS from_base
    FROM calc.category_totals AS t
    LEFT JOIN calc.gwp AS g ON t.pollutant = g.pollutant
    WHERE t.in_total
    GROUP BY t.convention, t.category, t.pollutant, t.fuel_group, t.year, g.gwp
) AS assessed;

COMMENT ON VIEW calc.assessed_totals IS 'Emissions in the national totals, on one scale per scope.';
