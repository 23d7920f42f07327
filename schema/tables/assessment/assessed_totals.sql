-- Purpose: the emissions that uncertainty and key categories are assessed on.
-- Grain:   category, pollutant, fuel group and year, within the national totals; and indirect CO2,
--          which stands beside them and which only Table7 ranks.
-- Rule:    the greenhouse gases are in kt CO2 equivalent, the air pollutants in tonnes.
CREATE OR REPLACE VIEW tables.assessed_totals AS
SELECT
    t.year, t.convention, t.category, t.pollutant, t.fuel_group, t.in_total,
    tables.assessed_scope(t.convention, t.pollutant) AS scope,
    CASE t.convention WHEN 'CRF' THEN t.tonnes * 0.001 * g.gwp ELSE t.tonnes END AS emission
FROM (
    SELECT year, convention, category, pollutant, fuel_group, in_total, sum(tonnes) AS tonnes
    FROM engine.category_totals
    WHERE in_total OR (pollutant = 'CO2' AND starts_with(category, 'IND'))
    GROUP BY year, convention, category, pollutant, fuel_group, in_total
) AS t
LEFT JOIN base.gwp AS g ON t.pollutant = g.pollutant;
