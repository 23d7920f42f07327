-- Purpose: the emissions of two submissions, but for the runs that are the same on both sides.
-- Grain:   side, stream, pollutant, category and year. The fossil and biogenic parts of a stream are one.
-- Rule:    with no new submission, that side is the live data. `how` is the step, tier and source type.
CREATE OR REPLACE FUNCTION archive.changed_emissions(old_submission text, new_submission text)
RETURNS TABLE (
    is_old boolean, data_stream bigint, pollutant text, convention text, category text, year integer, dimension text,
    how text, tonnes double precision, amount double precision, rate double precision, inside double precision
)
LANGUAGE sql STABLE
AS $$
    WITH runs AS (
        SELECT *, coalesce(submission = old_submission, FALSE) AS is_old
        FROM archive.submitted_runs
        WHERE
            (submission IN (old_submission, new_submission) OR (is_live AND new_submission IS NULL))
            AND category IS NOT NULL AND old_submission IS DISTINCT FROM new_submission
    ),
    differing AS (
        SELECT
            bool_and(is_old) AS is_old, data_stream, fraction, pollutant, convention, category, dimension, rate,
            concat_ws(' ', method, tier, source_type) AS how, unnest(year_list) AS year, unnest(amounts) AS amount,
            engine.tonnes(unnest(tonnes), rate, unnest(amounts)) AS tonnes, unnest(min(inside)) AS inside
        FROM runs
        GROUP BY
            stream, data_stream, fraction, pollutant, convention, category, method, tier, source_type,
            dimension, rate, year_list, amounts, runs.tonnes
        HAVING count(*) = 1
    )
    SELECT
        is_old, data_stream, pollutant, convention, category, year, min(dimension), min(how), sum(tonnes),
        sum(amount) / nullif(sum(fraction), 0), sum(rate * fraction), coalesce(min(inside), 1)
    FROM differing
    GROUP BY is_old, data_stream, pollutant, convention, category, year;
$$;
