-- Purpose: the activity data and fuel properties behind each stream and year.
-- Grain:   series, year and input row.
-- Rule:    a total is listed with the plants' rows that are subtracted from it, and a filled year
--          with its rule. `property` names a fuel property, and `given` is the dimensions that the
--          stream was given in, by which calc.uses_property tells whether it bears on a figure.
CREATE OR REPLACE VIEW calc.explained_inputs AS
SELECT
    y.activity, y.series, y.year, 'activity_data' AS input_table, d.id AS input_id,
    format('activity data: %s %s', calc.shown(d.value), d.unit)
    || CASE WHEN d.includes_plants THEN ', plants included' ELSE '' END
    || CASE WHEN y.fraction < 1 THEN format(', of which this is %s%%', calc.shown(100 * y.fraction)) ELSE '' END
        AS detail,
    NULL::text AS property, NULL::text[] AS given
FROM calc.series_years AS y
INNER JOIN input.activity_data AS d ON (y.activity, y.data_stream, y.year) = (d.activity, d.stream, d.year)
WHERE d.value IS NOT NULL AND y.dimensions <> '{}'
UNION ALL
SELECT DISTINCT
    y.activity, y.series, y.year, 'activity_data', d.id,
    format('less plant %s: %s %s', d.plant, calc.shown(d.value), d.unit), NULL, NULL::text[]
FROM calc.series_years AS y
INNER JOIN input.activity_data AS total
    ON (y.activity, y.data_stream, y.year) = (total.activity, total.stream, total.year)
INNER JOIN input.activity_data AS d
    ON
        (y.activity, y.year) = (d.activity, d.year)
        AND (y.technology, y.fuel) IS NOT DISTINCT FROM (d.technology, d.fuel)
INNER JOIN input.plants AS p ON d.plant = p.plant AND calc.covers(y.province, p.province)
WHERE total.includes_plants AND d.value IS NOT NULL
UNION ALL
SELECT
    y.activity, y.series, y.year, 'gap_rules', g.rule_id,
    CASE g.method
        WHEN 'carry_forward' THEN 'activity data carried forward from ' || g.year_before
        ELSE concat_ws(
            ' ', 'activity data filled by', g.method, g.surrogate,
            'from the given years', g.year_before, g.year_after
        )
    END,
    NULL, NULL
FROM calc.series_years AS y
INNER JOIN calc.gaps AS g ON (y.activity, y.data_stream, y.year) = (g.activity, g.stream, g.year)
WHERE y.filled IS NOT NULL
UNION ALL
SELECT
    y.activity, y.series, y.year, 'fuel_properties', p.input_id,
    format('fuel property in force: %s = %s (%s)', p.property, calc.shown(p.value), p.source_type),
    p.property,
    array(
        SELECT d.dimension FROM input.activity_data AS d
        WHERE (d.activity, d.stream, d.year) = (y.activity, y.data_stream, y.year) AND d.value IS NOT NULL
    )
FROM calc.series_years AS y
INNER JOIN calc.fuel_properties AS p ON (y.activity, y.data_stream) = (p.activity, p.stream)
WHERE p.years @> y.year AND p.input_id IS NOT NULL;

COMMENT ON VIEW calc.explained_inputs IS 'The input rows behind the quantity of each stream and year.';
