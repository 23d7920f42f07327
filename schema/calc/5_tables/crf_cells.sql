-- Purpose: the tables of the greenhouse gas submission, as cells.
-- Grain:   that of report.official_cells.
-- Rule:    CRT holds the figures of most sheets of `export crt`. The first four tables are those of
--          `export crf`, whose Summary2 is the CO2e items of Table10. Nothing is computed here but
--          the all-fuels row of Table1.A(a), whose CO2 leaves out biomass.
CREATE OR REPLACE VIEW calc.crf_cells AS
SELECT
    'Table1.A(a)' AS official_table, f.year, f.crf AS category, cell.part COLLATE "C" AS part, cell.item,
    cell.value::double precision AS value,
    CASE WHEN cell.value IS NULL THEN calc.crf_keys(cell.key_set) END AS text
FROM (
    SELECT
        *, sum(consumption_tj) OVER category AS all_tj, bit_or(key_set) OVER category AS all_keys,
        row_number() OVER category = 1 AS is_first
    FROM calc.crf_fuel_table
    WINDOW category AS (PARTITION BY year, crf)
) AS f
CROSS JOIN
    LATERAL (
        SELECT CASE
            WHEN num_nulls(f.consumption_tj, f.co2_kt, f.ch4_kt, f.n2o_kt) > 0 THEN f.key_set
            ELSE calc.key_set('NA')
        END AS key_set
    ) AS k
CROSS JOIN
    LATERAL (
        VALUES
        (f.fuel_group, 'consumption', f.consumption_tj, k.key_set),
        (f.fuel_group, 'CO2', f.co2_kt, k.key_set), (f.fuel_group, 'CO2 factor', f.co2_t_per_tj, k.key_set),
        (f.fuel_group, 'CH4', f.ch4_kt, k.key_set), (f.fuel_group, 'CH4 factor', f.ch4_kg_per_tj, k.key_set),
        (f.fuel_group, 'N2O', f.n2o_kt, k.key_set), (f.fuel_group, 'N2O factor', f.n2o_kg_per_tj, k.key_set),
        (CASE WHEN f.is_first THEN '' END, 'consumption', f.all_tj, f.all_keys)
    ) AS cell (part, item, value, key_set)
WHERE cell.part IS NOT NULL
UNION ALL
SELECT
    'Table1.A(a)', year, crf, '', pollutant, (tonnes * 0.001)::double precision,
    CASE WHEN tonnes IS NULL THEN calc.crf_keys(key_set) END
FROM calc.crf_table
WHERE starts_with(crf, '1A') AND pollutant IN ('CO2', 'CH4', 'N2O')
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
