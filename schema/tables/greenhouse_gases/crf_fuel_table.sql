-- Purpose: the CRT's figures of fuel combustion as `export crf` shows them, with a row for every fuel group.
-- Grain:   year, category or parent at or under 1A, and part: a fuel group, `none`, or empty for all fuels.
-- Rule:    the numbers are those of tables.crt_figures. Where a fuel has none, its key is the one given in
--          place of that fuel, else that of the whole category if it has no number either, else NE.
--          The columns _keys are those of the whole category.
CREATE OR REPLACE VIEW tables.crf_fuel_table AS
WITH cells AS (
    SELECT year, category COLLATE "C" AS crf, part COLLATE "C" AS part, item, value, key_set
    FROM tables.crt_figures('{gases, consumption, entries}')
    WHERE strpos(part, '/') = 0 AND (item = 'consumption' OR item ~ '^(CO2|CH4|N2O)( factor)?$' AND value IS NOT NULL)
    UNION ALL
    SELECT year, crf, '' AS part, pollutant || ' keys' AS item, NULL AS value, key_set FROM tables.crf_cell_keys
    UNION ALL
    SELECT y.year, c.crf, g.fuel_group AS part, NULL AS item, NULL AS value, NULL AS key_set
    FROM engine.years AS y
    CROSS JOIN ref.categories AS c
    CROSS JOIN ref.fuel_groups AS g
),

by_fuel AS (
    SELECT
        year, crf, part, max(value) FILTER (WHERE item = 'consumption') AS consumption_tj,
        max(value) FILTER (WHERE item = 'CO2') AS co2_kt,
        max(value) FILTER (WHERE item = 'CO2 factor') AS co2_t_per_tj,
        max(value) FILTER (WHERE item = 'CH4') AS ch4_kt,
        max(value) FILTER (WHERE item = 'CH4 factor') AS ch4_kg_per_tj,
        max(value) FILTER (WHERE item = 'N2O') AS n2o_kt,
        max(value) FILTER (WHERE item = 'N2O factor') AS n2o_kg_per_tj,
        max(key_set) FILTER (WHERE item = 'consumption') AS given_keys,
        max(key_set) FILTER (WHERE item = 'CO2 keys') AS co2_keys,
        max(key_set) FILTER (WHERE item = 'CH4 keys') AS ch4_keys,
        max(key_set) FILTER (WHERE item = 'N2O keys') AS n2o_keys
    FROM cells
    WHERE starts_with(crf, '1A')
    GROUP BY year, crf, part
)

SELECT
    *,
    coalesce(
        given_keys,
        CASE WHEN part <> 'none' THEN max(keys_of_all) OVER (PARTITION BY year, crf) END,
        base.key_set('NE')
    ) AS key_set
FROM by_fuel
CROSS JOIN LATERAL (
    SELECT CASE WHEN num_nonnulls(co2_kt, ch4_kt, n2o_kt) = 0 THEN co2_keys | ch4_keys | n2o_keys END AS keys_of_all
) AS category;
