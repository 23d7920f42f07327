-- Purpose: the activity data and fuel properties behind each stream and year.
-- Grain:   series, year and input row.
-- Rule:    a total is listed with the plants' rows that are subtracted from it, and a filled year
--          with its rule.
CREATE OR REPLACE VIEW calc.explained_inputs AS
SELECT
    y.activity, y.series, y.year, 'activity_data' AS input_table, d.id AS input_id,
    format('activity data: %s %s', calc.shown(d.value), d.unit)
    || CASE WHEN d.includes_plants THEN ', plants included' ELSE '' END AS detail
FROM calc.explained_years AS y
INNER JOIN input.activity_data AS d ON (y.activity, y.stream, y.year) = (d.activity, d.stream, d.year)
WHERE d.value IS NOT NULL
UNION ALL
SELECT DISTINCT
    y.activity, y.series, y.year, 'activity_data', d.id,
    format('less plant %s: %s %s', d.plant, calc.shown(d.value), d.unit)
FROM calc.explained_years AS y
INNER JOIN input.activity_data AS total
    ON (y.activity, y.stream, y.year) = (total.activity, total.stream, total.year)
INNER JOIN input.activity_data AS d
    ON
        (y.activity, y.year) = (d.activity, d.year)
        AND (y.technology, y.fuel) IS NOT DISTINCT FROM (d.technology, d.fuel)
INNER JOIN input.plants AS p ON d.plant = p.plant AND calc.covers(y.province, p.province)
WHERE total.includes_plants AND d.value IS NOT NULL
UNION ALL
SELECT
    y.activity, y.series, y.year, 'gap_rules', g.rule_id,
    concat_ws(
        ' ', 'activity data filled by', g.method, g.surrogate,
        'from the given years', g.year_before, g.year_after
    )
FROM calc.explained_years AS y
INNER JOIN calc.gaps AS g ON (y.activity, y.stream, y.year) = (g.activity, g.stream, g.year)
WHERE y.filled IS NOT NULL
UNION ALL
SELECT
    y.activity, y.series, y.year, 'fuel_properties', p.input_id,
    format('fuel property in force: %s = %s (%s)', p.property, calc.shown(p.value), p.source_type)
FROM calc.explained_years AS y
INNER JOIN calc.fuel_properties AS p ON (y.activity, y.stream) = (p.activity, p.stream)
WHERE p.years @> y.year AND p.input_id IS NOT NULL;

COMMENT ON VIEW calc.explained_inputs IS 'The input rows behind the quantity of each stream and year.';
