-- Purpose: the explanation of biogenic CO2 that is captured and stored.
-- Grain:   plant, for one activity and year.
-- Rule:    it belongs to no stream and has no rival, so its result is its only line: see engine.stored_biogenic.
CREATE OR REPLACE FUNCTION review.explain_stored(of_activity text, in_year integer)
RETURNS SETOF review.explained_line
LANGUAGE plpgsql STABLE PARALLEL SAFE ROWS 1
AS $$
BEGIN
    RETURN QUERY
    SELECT
        s.plant, NULL, NULL, NULL, NULL, 'stored', s.pollutant, 'result', 0, 'recovery', s.tonnes,
        format('biogenic CO2 captured and stored = %s t', base.figure_text(s.tonnes)), NULL, FALSE,
        s.reference, source.file, source.sheet, given.source_row, source.load
    FROM engine.stored_biogenic AS s
    INNER JOIN input.recoveries AS given ON s.recovery_id = given.id
    LEFT JOIN audit.sources AS source ON given.source_id = source.source_id
    WHERE s.activity = of_activity AND s.year = in_year;
END
$$;
