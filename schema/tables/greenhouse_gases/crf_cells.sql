-- Purpose: the tables of the greenhouse gas submission, as cells.
-- Grain:   that of tables.official_cells.
-- Rule:    CRT holds the figures of most sheets of `export crt`. The first four tables are the selections that
--          `export crf` writes, whose Summary2 is the CO2e items of Table10. Nothing is computed here but keys.
CREATE OR REPLACE VIEW tables.crf_cells AS
SELECT
    'Table1.A(a)' AS official_table, f.year, f.crf AS category, f.part, cell.item COLLATE "C" AS item,
    cell.value::double precision AS value, CASE WHEN cell.value IS NULL THEN base.crf_keys(cell.key_set) END AS text
FROM (
    SELECT
        *, bit_or(key_set) FILTER (WHERE part <> '') OVER (PARTITION BY year, crf) AS all_keys,
        CASE
            WHEN part = '' THEN NULL
            WHEN num_nulls(consumption_tj, co2_kt, ch4_kt, n2o_kt) > 0 THEN key_set
            ELSE base.key_set('NA')
        END AS keys
    FROM tables.crf_fuel_table
) AS f
CROSS JOIN
    LATERAL (
        VALUES
        ('consumption', f.consumption_tj, coalesce(f.keys, f.all_keys)),
        ('CO2', f.co2_kt, coalesce(f.keys, f.co2_keys)), ('CO2 factor', f.co2_t_per_tj, f.keys),
        ('CH4', f.ch4_kt, coalesce(f.keys, f.ch4_keys)), ('CH4 factor', f.ch4_kg_per_tj, f.keys),
        ('N2O', f.n2o_kt, coalesce(f.keys, f.n2o_keys)), ('N2O factor', f.n2o_kg_per_tj, f.keys)
    ) AS cell (item, value, key_set)
WHERE cell.key_set IS NOT NULL
UNION ALL
SELECT 'Table2(I).A-H', p.year, p.crf, '', cell.item, cell.value, cell.text
FROM tables.crf_process_table AS p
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
SELECT * FROM tables.method_cells
UNION ALL
SELECT 'Table10', t.year, t.crf, cell.part, t.gas || substr(t.unit, 3), cell.value, cell.text
FROM tables.crf_trends AS t
CROSS JOIN
    LATERAL (
        SELECT '', t.value, t.notation_key
        UNION ALL
        SELECT 'change', t.change_pct, NULL WHERE t.change_pct IS NOT NULL
    ) AS cell (part, value, text)
UNION ALL
SELECT 'CRT', year, category, part, item, value, text FROM tables.crt_cells
UNION ALL
SELECT 'Table9', year, crf, pollutant, key, NULL, coalesce(explanation, '') FROM tables.crt_completeness;
