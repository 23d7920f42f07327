-- Purpose: fuel combustion by fuel group, rolled up the tree as far as 1A.
-- Grain:   year, category or parent, and fuel group; `none` where an emission has no fuel.
-- Rule:    biomass CO2 is shown in its own group, though no total holds it. Where a cell has no
--          number its key is the one given in place of that fuel, else that of the whole category
--          if it has no number either, else NE. An implied factor is the emission over the
--          consumption.
CREATE OR REPLACE VIEW calc.crf_fuel_table AS
WITH figures AS (
    SELECT
        burned_in AS crf, coalesce(nullif(fuel_group, ''), 'none') AS fuel_group, year,
        pollutant AS item, tonnes * 0.001 AS value, NULL::integer AS key_set
    FROM calc.greenhouse_totals
    WHERE pollutant IN ('CO2', 'CH4', 'N2O')
    UNION ALL
    SELECT crf, fuel_group, year, 'consumption', tj, NULL
    FROM calc.fuel_burned
    UNION ALL
    SELECT a.crf, k.fuel_group, k.year, NULL, NULL, k.key_set
    FROM calc.activity_data_keys AS k
    INNER JOIN calc.reported_activities AS a ON k.activity = a.activity
    WHERE k.fuel_group IS NOT NULL
    UNION ALL
    SELECT crf, split_part(part, '/', 1), year::integer, NULL, NULL, calc.key_set(text)
    FROM input.crt_entries
    WHERE item = 'consumption' AND part IS NOT NULL AND text IS NOT NULL
),

sums AS (
    SELECT
        f.year, t.ancestor AS crf, f.fuel_group,
        sum(f.value) FILTER (WHERE f.item = 'consumption') AS consumption_tj,
        sum(f.value) FILTER (WHERE f.item = 'CO2') AS co2_kt,
        sum(f.value) FILTER (WHERE f.item = 'CH4') AS ch4_kt,
        sum(f.value) FILTER (WHERE f.item = 'N2O') AS n2o_kt,
        bit_or(f.key_set) AS key_set
    FROM figures AS f
    INNER JOIN calc.category_tree AS t ON f.crf = t.category AND t.convention = 'CRF'
    WHERE starts_with(t.ancestor, '1A')
    GROUP BY f.year, t.ancestor, f.fuel_group
),

grid AS (
    SELECT c.year, c.crf, g.fuel_group, c.key_set
    FROM (
        SELECT year, crf, CASE WHEN bool_and(tonnes IS NULL) THEN bit_or(key_set) END AS key_set
        FROM calc.crf_table
        WHERE starts_with(crf, '1A') AND pollutant IN ('CO2', 'CH4', 'N2O')
        GROUP BY year, crf
    ) AS c
    CROSS JOIN ref.fuel_groups AS g
),

cells AS (
    SELECT
        year, crf, fuel_group, max(consumption_tj) AS consumption_tj, max(co2_kt) AS co2_kt,
        max(ch4_kt) AS ch4_kt, max(n2o_kt) AS n2o_kt,
        coalesce(max(key_set), max(of_category), calc.key_set('NE')) AS key_set
    FROM (
        SELECT *, NULL::integer AS of_category FROM sums
        UNION ALL
        SELECT year, crf, fuel_group, NULL, NULL, NULL, NULL, NULL, key_set FROM grid
    ) AS either
    GROUP BY year, crf, fuel_group
)

SELECT
    *,
    1e3 * co2_kt / nullif(consumption_tj, 0) AS co2_t_per_tj,
    1e6 * ch4_kt / nullif(consumption_tj, 0) AS ch4_kg_per_tj,
    1e6 * n2o_kt / nullif(consumption_tj, 0) AS n2o_kg_per_tj
FROM cells;

COMMENT ON VIEW calc.crf_fuel_table IS 'Consumption and emissions under 1A, by fuel group.';
