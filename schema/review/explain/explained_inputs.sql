-- Purpose: the activity data and fuel properties behind each stream.
-- Grain:   series and input row, for one activity and year.
-- Rule:    a total is listed with the plants' rows that are subtracted from it, and a filled year
--          with its rule. `property` names a fuel property, and `given` is the dimensions that the
--          stream was given in, by which review.uses_property tells whether it bears on a figure.
CREATE OR REPLACE FUNCTION review.explained_inputs(of_activity text, in_year integer)
RETURNS TABLE (
    series bigint, detail text, property text, given text[], reference text, source_id integer, source_row integer
)
LANGUAGE plpgsql STABLE ROWS 10
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    SELECT
        s.series,
        concat(
            'activity data: ', base.figure_text(d.value), ' ', d.unit,
            CASE WHEN d.includes_plants THEN ', plants included' END,
            CASE WHEN s.fraction < 1 THEN format(', of which this is %s%%', base.figure_text(100 * s.fraction)) END
        ),
        NULL, NULL::text[], d.reference, d.source_id, d.source_row
    FROM engine.series AS s
    INNER JOIN input.activity_data AS d ON (s.activity, s.data_stream, in_year) = (d.activity, d.stream, d.year)
    WHERE s.activity = of_activity AND s.years @> in_year AND d.value IS NOT NULL AND s.dimension IS NOT NULL;

    IF EXISTS (SELECT FROM input.activity_data WHERE activity = of_activity AND includes_plants) THEN
        RETURN QUERY
        SELECT
            s.series, format('less plant %s: %s %s', d.plant, base.figure_text(d.value), d.unit),
            NULL, NULL::text[], d.reference, d.source_id, d.source_row
        FROM engine.series AS s
        INNER JOIN engine.quantities(of_activity) AS q
            ON (s.data_stream, in_year, s.dimension) = (q.stream, q.year, q.dimension)
        INNER JOIN input.activity_data AS d
            ON (s.activity, in_year) = (d.activity, d.year) AND d.stream = ANY(q.plant_streams)
        WHERE s.activity = of_activity AND s.years @> in_year AND d.value IS NOT NULL;
    END IF;

    IF EXISTS (SELECT FROM input.gap_rules WHERE activity = of_activity) THEN
        RETURN QUERY
        SELECT
            s.series,
            CASE g.method
                WHEN 'carry_forward' THEN 'activity data carried forward from ' || g.year_before
                ELSE concat_ws(
                    ' ', 'activity data filled by', g.method, g.surrogate,
                    'from the given years', g.year_before, g.year_after
                )
            END,
            NULL, NULL::text[], r.reference, r.source_id, r.source_row
        FROM engine.series AS s
        INNER JOIN engine.gaps AS g ON (s.activity, s.data_stream, in_year) = (g.activity, g.stream, g.year)
        INNER JOIN input.gap_rules AS r ON g.rule_id = r.id
        WHERE s.activity = of_activity AND s.years @> in_year AND s.filled IS NOT NULL;
    END IF;

    IF EXISTS (
        SELECT FROM input.fuel_properties WHERE fuel IN (SELECT fuel FROM engine.series WHERE activity = of_activity)
    ) THEN
        RETURN QUERY
        SELECT
            s.series,
            format('fuel property in force: %s = %s (%s)', p.property, base.figure_text(p.value), p.source_type),
            p.property,
            ARRAY(
                SELECT d.dimension FROM input.activity_data AS d
                WHERE (d.activity, d.stream, d.year) = (s.activity, s.data_stream, in_year) AND d.value IS NOT NULL
            ),
            analysis.reference, analysis.source_id, analysis.source_row
        FROM engine.series AS s
        INNER JOIN engine.fuel_properties AS p ON (s.activity, s.data_stream) = (p.activity, p.stream)
        INNER JOIN input.fuel_properties AS analysis ON p.input_id = analysis.id
        WHERE s.activity = of_activity AND s.years @> in_year AND p.years @> in_year;
    END IF;
END
$$;
