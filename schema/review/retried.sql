-- Purpose: the fallback for one pollutant, had each year lacked its own measurements of it.
-- Grain:   series and year, for one activity.
-- Rule:    the fallback itself is run again. Every other year may still lend its factor, and the
--          measurements of other pollutants stay.
CREATE OR REPLACE FUNCTION calc.retried(of_activity text, missing text)
RETURNS TABLE (series bigint, year integer, method text, tonnes double precision)
LANGUAGE plpgsql STABLE ROWS 200
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    SELECT series, year, e.method, e.tonnes * coalesce(r.kept, 1)
    FROM (
        SELECT series, pollutant, year, (winner).method, tonnes
        FROM calc.yearly_winners(of_activity, ARRAY[missing], missing)
        UNION ALL
        SELECT series, pollutant, lower(years), method, tonnes FROM calc.pah_sums(of_activity, missing)
    ) AS e
    LEFT JOIN calc.recovered(of_activity, missing) AS r USING (series, pollutant, year)
    WHERE pollutant = missing;
END
$$;

COMMENT ON FUNCTION calc.retried IS 'The emissions of one pollutant, each year without its own measurements.';
