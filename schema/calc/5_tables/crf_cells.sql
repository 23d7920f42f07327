-- Purpose: the tables of the greenhouse gas submission, as cells.
-- Grain:   that of report.official_cells.
-- Rule:    CRT holds the figures of most sheets of `export crt`. The first four tables are those of
--          `export crf`, whose Summary2 is the CO2e items of Table10. Nothing is computed here but
--          the keys of the consumption of all fuels.
CREATE OR REPLACE VIEW calc.crf_cells AS
SELECT
    'Table1.A(a)' AS official_table, f.year, f.crf AS category, cell.part COLLATE "C" AS part,
    cell.item COLLATE "C" AS item, cell.value::double precision AS value,
    CASE WHEN cell.value IS NULL THEN calc.crf_keys(cell.key_set) END AS text
FROM (
    SELECT
        *, bit_or(key_set) OVER category AS all_keys,
        CASE WHEN row_number() OVER category = 1 THEN '' END AS all_fuels,  -- once for each category
        CASE WHEN num_nulls(consumption_tj, co2_kt, ch4_kt, n2o_kt) > 0 THEN key_set ELSE calc.key_set('NA') END AS keys
    FROM calc.crf_fuel_table
    WINDOW category AS (PARTITION BY year, crf)
) AS f
CROSS JOIN
    LATERAL (
        VALUES
        (f.fuel_group, 'consumption', f.consumption_tj, f.keys),
        (f.fuel_group, 'CO2', f.co2_kt, f.keys), (f.fuel_group, 'CO2 factor', f.co2_t_per_tj, f.keys),
        (f.fuel_group, 'CH4', f.ch4_kt, f.keys), (f.fuel_group, 'CH4 factor', f.ch4_kg_per_tj, f.keys),
        (f.fuel_group, 'N2O', f.n2o_kt, f.keys), (f.fuel_group, 'N2O factor', f.n2o_kg_per_tj, f.keys),
        (f.all_fuels, 'consumption', f.all_tj, f.all_keys), (f.all_fuels, 'CO2', f.all_co2_kt, f.co2_keys),
        (f.all_fuels, 'CH4', f.all_ch4_kt, f.ch4_keys), (f.all_fuels, 'N2O', f.all_n2o_kt, f.n2o_keys)
    ) AS cell (part, item, value, key_set)
WHERE cell.part IS NOT NULL AND cell.key_set IS NOT NULL
UNION ALL
SELECT 'Table2(I).A-H', p.year, p.crf, '', cell.item, cell.value, cell.text
FROM calc.crf_process_table AS p
CROSS JOIN
    LATERAL (
        VALUES
        (p.pollutant, p.emission_kt, p.notation_key),
        (p.pollutant || ' factor', p.implied_t_per_t, NULL),
        ('production', p.production_kt, NULL), ('description', NULL, p.description)
    ) AS cell (item, value, text)
WHERE
    (p.pollutant = 'CO2' OR starts_with(cell.item, p.pollutant))
    AND num_nonnulls(cell.value, cell.text) > 0
UNION ALL
SELECT * FROM calc.method_cells
UNION ALL
SELECT 'Table10', t.year, t.crf, cell.part, t.gas || substr(t.unit, 3), cell.value, cell.text
FROM calc.crf_trend_table AS t
CROSS JOIN
    LATERAL (
        SELECT '', t.value, t.notation_key
        UNION ALL
        SELECT 'change', t.change_pct, NULL WHERE t.change_pct IS NOT NULL
    ) AS cell (part, value, text)
UNION ALL
SELECT 'CRT', year, category, part, item, value, text FROM calc.crt_figures
UNION ALL
SELECT 'Table9', year, crf, pollutant, key, NULL, coalesce(explanation, '') FROM calc.crt_completeness;

COMMENT ON VIEW calc.crf_cells IS 'The cells of the greenhouse gas tables.';
