-- Purpose: the emissions of one series, for whatever compares them or adds them up series by series.
-- Grain:   pollutant and year; `place` is the pollutant's place in the list.
-- Rule:    as calc.emissions. Grouping these rows series by series takes half the time of grouping them all.
CREATE OR REPLACE FUNCTION calc.figures_of(
    runs store.run[], amounts double precision[], year_list integer[], dimensions text[], pollutants text[]
)
RETURNS TABLE (place integer, year integer, tonnes double precision, is_own boolean)
LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
    WITH chosen AS (
        SELECT
            first_year, last_year, tonnes, rate, source_type = 'PS' AS is_own,
            array_position(pollutants, pollutant) AS place, array_position(dimensions, dimension) AS dimension,
            calc.place(year_list, first_year) - first_year AS shift
        FROM unnest(runs)
        WHERE pollutant = any(pollutants)
        OFFSET 0  -- once for each run, not for each year
    )

    SELECT place, year, calc.tonnes(tonnes, rate, amounts[year + shift][dimension]), is_own
    FROM (SELECT *, generate_series(first_year, last_year) AS year FROM chosen) AS spread;
END;

COMMENT ON FUNCTION calc.figures_of IS 'Some pollutants of one series, year by year.';
