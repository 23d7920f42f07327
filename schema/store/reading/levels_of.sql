-- Purpose: the emission per unit of activity of one series, for a check that compares its years.
-- Grain:   run; `level` is tonnes per base unit of the preferred dimension, in its first year.
-- Rule:    a sum has no level of its own, and nor has an estimate that a recovery has come off.
CREATE OR REPLACE FUNCTION calc.levels_of(
    runs store.run[], amounts double precision[], year_list integer[], dimensions text[]
)
RETURNS TABLE (
    pollutant text, first_year integer, last_year integer, method text, input_id bigint, factor double precision,
    level double precision
)
LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
    SELECT
        pollutant, first_year, last_year, method, input_id, factor,
        CASE
            WHEN tonnes IS NULL AND dimension = dimensions[1] THEN rate
            ELSE
                calc.tonnes(tonnes, rate, calc.amount(amounts, year_list, dimensions, first_year, dimension))
                / nullif(amounts[calc.place(year_list, first_year)][1], 0)
        END
    FROM unnest(runs)
    WHERE method <> 'sum' AND (rate IS NOT NULL OR method NOT LIKE '%factor');
END;

COMMENT ON FUNCTION calc.levels_of IS 'The runs of one series, per unit of activity.';
