-- Purpose: fuel combustion by fuel group, rolled up the tree as far as 1A.
-- Grain:   year, category or parent, and fuel group; `none` where an emission has no fuel.
-- Rule:    biomass CO2 is shown in its own group, though no total holds it. Where a cell has no
--          number its key is the one given in place of that fuel, else that of the whole category
--          if it has no number either, else NE. An implied factor is the emission over the
--          consumption. The columns all_ and _keys are of the whole category, all fuels together.
CREATE OR REPLACE VIEW calc.crf_fuel_table AS
WITH figures AS (
    SELECT
        burned_in AS crf, coalesce(nullif(fuel_group, ''), 'none') AS fuel_group, year,
        sum(tonnes) FILTER (WHERE pollutant = 'CO2') * 0.001 AS co2_kt,
        sum(tonnes) FILTER (WHERE pollutant = 'CH4') * 0.001 AS ch4_kt,
        sum(tonnes) FILTER (WHERE pollutant = 'N2O') * 0.001 AS n2o_kt,
        NULL::numeric AS consumption_tj, NULL::integer AS key_set
    FROM calc.greenhouse_totals
    WHERE
        pollutant IN ('CO2', 'CH4', 'N2O')
        AND activity = any(array(SELECT activity FROM input.activities WHERE starts_with(crf, '1A')))
    GROUP BY burned_in, fuel_group, year
    UNION ALL
    SELECT crf, fuel_group, year, NULL, NULL, NULL, tj, NULL
    FROM calc.fuel_burned
    UNION ALL
    SELECT a.crf, k.fuel_group, k.year, NULL, NULL, NULL, NULL, k.key_set
    FROM calc.activity_data_keys AS k
    INNER JOIN calc.reported_activities AS a ON k.activity = a.activity
    WHERE k.fuel_group IS NOT NULL
    UNION ALL
    SELECT crf, split_part(part, '/', 1), year::integer, NULL, NULL, NULL, NULL, calc.key_set(text)
    FROM input.crt_entries
    WHERE item = 'consumption' AND part IS NOT NULL AND text IS NOT NULL
),

cells AS (
    SELECT
        year, crf, fuel_group, sum(consumption_tj) AS consumption_tj, sum(co2_kt) AS co2_kt,
        sum(ch4_kt) AS ch4_kt, sum(n2o_kt) AS n2o_kt, bit_or(key_set) AS key_set
    FROM (
        SELECT f.year, t.ancestor AS crf, f.fuel_group, f.consumption_tj, f.co2_kt, f.ch4_kt, f.n2o_kt, f.key_set
        FROM figures AS f
        INNER JOIN calc.category_tree AS t ON f.crf = t.category AND t.convention = 'CRF'
        UNION ALL
        SELECT y.year, c.crf, g.fuel_group, NULL, NULL, NULL, NULL, NULL
        FROM calc.years AS y
        CROSS JOIN ref.categories AS c
        CROSS JOIN ref.fuel_groups AS g
    ) AS either
    WHERE starts_with(crf, '1A')
    GROUP BY year, crf, fuel_group
),

with_all_fuels AS (
    SELECT
        *, sum(consumption_tj) OVER category AS all_tj,
        sum(co2_kt) FILTER (WHERE fuel_group <> 'biomass') OVER category AS all_co2_kt,
        sum(ch4_kt) OVER category AS all_ch4_kt, sum(n2o_kt) OVER category AS all_n2o_kt
    FROM cells
    WINDOW category AS (PARTITION BY year, crf)
),

category_keys AS (
    SELECT
        year, crf, max(key_set) FILTER (WHERE pollutant = 'CO2') AS co2_keys,
        max(key_set) FILTER (WHERE pollutant = 'CH4') AS ch4_keys,
        max(key_set) FILTER (WHERE pollutant = 'N2O') AS n2o_keys
    FROM calc.crf_cell_keys
    WHERE starts_with(crf, '1A')
    GROUP BY year, crf
)

SELECT
    year, crf, c.fuel_group, c.consumption_tj, c.co2_kt, c.ch4_kt, c.n2o_kt,
    coalesce(
        c.key_set,
        CASE
            WHEN c.fuel_group <> 'none' AND num_nonnulls(c.all_co2_kt, c.all_ch4_kt, c.all_n2o_kt) = 0
                THEN k.co2_keys | k.ch4_keys | k.n2o_keys
        END,
        calc.key_set('NE')
    ) AS key_set,
    1e3 * c.co2_kt / nullif(c.consumption_tj, 0) AS co2_t_per_tj,
    1e6 * c.ch4_kt / nullif(c.consumption_tj, 0) AS ch4_kg_per_tj,
    1e6 * c.n2o_kt / nullif(c.consumption_tj, 0) AS n2o_kg_per_tj,
    c.all_tj, c.all_co2_kt, c.all_ch4_kt, c.all_n2o_kt, k.co2_keys, k.ch4_keys, k.n2o_keys
FROM with_all_fuels AS c
LEFT JOIN category_keys AS k USING (year, crf);

COMMENT ON VIEW calc.crf_fuel_table IS 'Consumption and emissions under 1A, by fuel group.';
