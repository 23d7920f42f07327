-- Purpose: the two ends of each line on which an implicit factor may lie, in words.
-- Grain:   series and pollutant, for one activity and year.
-- Rule:    `reference` is what the emission cites if its factor was taken from that line.
CREATE OR REPLACE FUNCTION calc.explained_interpolations(of_activity text, in_year integer)
RETURNS TABLE (series bigint, pollutant text, reference text, words text)
LANGUAGE plpgsql STABLE ROWS 10
AS $$
BEGIN
    IF
        NOT (SELECT interpolate FROM calc.method_settings)
        AND NOT EXISTS (SELECT FROM input.implicit_rules WHERE activity = of_activity AND interpolate)
    THEN
        RETURN;
    END IF;
    RETURN QUERY
    SELECT
        n.series, n.pollutant, format('Interpolated between %s and %s', (n.earlier).year, (n.later).year),
        format(
            ' (on the line from %s g/%s in %s to %s g/%s in %s)',
            calc.shown((n.earlier).rate * 1e6), calc.base_unit((n.earlier).dimension), (n.earlier).year,
            calc.shown((n.later).rate * 1e6), calc.base_unit((n.later).dimension), (n.later).year
        )
    FROM calc.neighbours(of_activity) AS n
    WHERE in_year BETWEEN n.first_year AND n.last_year;
END
$$;

COMMENT ON FUNCTION calc.explained_interpolations IS 'The measured years on either side, and their factors.';
