-- Purpose: the tables of the greenhouse gas submission, as cells.
-- Grain:   that of report.official_cells.
-- Rule:    nothing is computed here but the all-fuels row of Table1.A(a), whose CO2 leaves out
--          biomass. Summary2 is the CO2e items of Table10.
CREATE OR REPLACE VIEW calc.crf_official_cells AS
SELECT
    'Table1.A(a)' AS official_table, f.year, f.crf AS category,
    coalesce(f.fuel_group, 'none') AS part, cell.item, cell.value,
    CASE WHEN cell.value IS NULL THEN coalesce(f.notation_key, 'NA') END AS text
FROM report.crf_fuel_combustion AS f
CROSS JOIN
    LATERAL (
        VALUES
        ('consumption', f.consumption_tj), ('CO2', f.co2_kt), ('CH4', f.ch4_kt), ('N2O', f.n2o_kt),
        ('CO2 factor', f.co2_t_per_tj), ('CH4 factor', f.ch4_kg_per_tj), ('N2O factor', f.n2o_kg_per_tj)
    ) AS cell (item, value)
UNION ALL
SELECT
    'Table1.A(a)', year, crf, '', 'consumption', sum(consumption_tj)::double precision,
    CASE WHEN sum(consumption_tj) IS NULL THEN calc.crf_keys(bit_or(key_set)) END
FROM calc.whole(NULL::calc.crf_fuel_table)
GROUP BY year, crf
UNION ALL
SELECT 'Table1.A(a)', year, crf, '', pollutant, value, notation_key
FROM report.crf
WHERE starts_with(crf, '1A') AND pollutant IN ('CO2', 'CH4', 'N2O')
UNION ALL
SELECT 'Table2(I).A-H', p.year, p.crf, '', cell.item, cell.value, cell.text
FROM report.crf_industrial_processes AS p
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
SELECT 'Summary3', m.year, m.crf, '', m.gas || cell.item, NULL, cell.text
FROM report.crf_methods AS m
CROSS JOIN LATERAL (VALUES (' method', m.methods), (' factor', m.factor_types)) AS cell (item, text)
UNION ALL
SELECT
    'Table10', t.year, t.crf, cell.part, t.gas || substr(t.unit, 3), cell.value, cell.text
FROM report.crf_trends AS t
CROSS JOIN
    LATERAL (
        VALUES ('', t.value, t.notation_key), ('change', t.change_pct, NULL)
    ) AS cell (part, value, text)
WHERE num_nonnulls(cell.value, cell.text) > 0
UNION ALL
SELECT 'CRT', year, category, part, item, value, text FROM calc.whole(NULL::calc.crt_figures)
UNION ALL
SELECT 'Table9', year, crf, pollutant, key, NULL, coalesce(explanation, '')
FROM calc.whole(NULL::calc.crt_completeness);

COMMENT ON VIEW calc.crf_official_cells IS 'The cells of the greenhouse gas tables.';
