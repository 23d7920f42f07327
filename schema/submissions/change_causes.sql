-- Purpose: split the change between two submissions into activity data, factor and method.
-- Grain:   convention, category that activities report in, year and pollutant, where they differ.
-- Rule:    stream by stream, with the fossil and biogenic parts of a stream taken as one. The activity
--          data's part is the old emission scaled by the change in quantity. The rest is the method's
--          if the step, tier or source type changed, and else the factor's (for a measurement, or
--          after a recovery, the implied factor's). A figure on one side only is activity data if the
--          stream had no quantity on the other, and otherwise method: newly estimated, dropped, or
--          moved to another category. Of an air pollutant only what is inside the EMEP area counts,
--          by the newer boundary; what a change of that does is left to report.recalculations.
CREATE OR REPLACE FUNCTION calc.change_causes(old_submission text, new_submission text)
RETURNS TABLE (
    convention text, category text, year integer, pollutant text,
    activity_data double precision, factor double precision, method double precision
)
LANGUAGE sql STABLE
AS $$
    WITH runs AS (
        SELECT
            coalesce(submission = old_submission, FALSE) AS is_old, stream, data_stream, fraction, pollutant,
            convention, category, method, tier, source_type, dimension, rate, year_list, amounts, tonnes, inside
        FROM calc.kept_results
        WHERE
            (submission IN (old_submission, new_submission) OR (is_live AND new_submission IS NULL))
            AND category IS NOT NULL AND old_submission IS DISTINCT FROM new_submission
    ),

    -- Most runs are the same on both sides, and need not be unpacked.
    differing AS (
        SELECT
            bool_and(is_old) AS is_old, data_stream, fraction, pollutant, convention, category, dimension, rate,
            concat_ws(' ', method, tier, source_type) AS how, unnest(year_list) AS year, unnest(amounts) AS amount,
            calc.tonnes(unnest(tonnes), rate, unnest(amounts)) AS tonnes, unnest(min(inside)) AS inside
        FROM runs
        GROUP BY
            stream, data_stream, fraction, pollutant, convention, category, method, tier, source_type,
            dimension, rate, year_list, amounts, runs.tonnes
        HAVING count(*) = 1
    ),

    figures AS (
        SELECT
            is_old, data_stream, pollutant, convention, category, year, min(dimension) AS dimension,
            min(how) AS how, sum(tonnes) AS tonnes, sum(amount) / nullif(sum(fraction), 0) AS amount,
            sum(rate * fraction) AS rate, coalesce(min(inside), 1) AS inside
        FROM differing
        GROUP BY is_old, data_stream, pollutant, convention, category, year
    ),

    series AS (
        SELECT
            submission = old_submission AS is_old, coalesce(data_stream, stream) AS data_stream,
            coalesce(fraction, 1) AS fraction, dimensions, year_list, amounts
        FROM archive.series
        WHERE submission IN (old_submission, new_submission) AND dimensions <> '{}'
        UNION ALL
        SELECT FALSE, data_stream, fraction, dimensions, year_list, amounts
        FROM calc.series
        WHERE new_submission IS NULL AND dimensions <> '{}'
    ),

    -- One part of each stream, from which the quantity of the whole follows.
    quantities AS (
        SELECT DISTINCT ON (is_old, data_stream, year) *, unnest(year_list) AS year
        FROM series
        WHERE data_stream IN (SELECT data_stream FROM figures)
        ORDER BY is_old, data_stream, year, fraction DESC
    ),

    changes AS (
        SELECT
            convention, category, f.year, pollutant, coalesce(n.inside, o.inside) AS inside,
            coalesce(n.tonnes, 0) - coalesce(o.tonnes, 0) AS change, o.how = n.how AS same_method,
            o.tonnes AS old_tonnes, o.amount AS old_amount,
            calc.amount(other.amounts, other.year_list, other.dimensions, f.year, o.dimension)
                / nullif(other.fraction, 0) AS new_amount,
            (o.rate, o.dimension) = (n.rate, n.dimension) AS same_rate,
            other.data_stream IS NULL AND coalesce(o.amount, n.amount) IS NOT NULL
            AND (o.how IS NULL OR n.how IS NULL) AS came_or_went
        FROM (
            (SELECT * FROM figures WHERE is_old) AS o
            FULL JOIN (SELECT * FROM figures WHERE NOT is_old) AS n
                USING (data_stream, pollutant, convention, category, year) AS f
        )
        LEFT JOIN quantities AS other
            ON (other.data_stream, other.year, other.is_old) = (f.data_stream, f.year, o.how IS NULL)
        WHERE o.tonnes IS DISTINCT FROM n.tonnes
    )

    SELECT
        convention, category, year, pollutant, sum(inside * split.by_activity),
        coalesce(sum(inside * (change - split.by_activity)) FILTER (WHERE same_method), 0),
        coalesce(sum(inside * (change - split.by_activity)) FILTER (WHERE same_method IS NOT TRUE), 0)
    FROM changes
    CROSS JOIN LATERAL (
        SELECT
            CASE
                WHEN came_or_went OR same_rate THEN change
                WHEN same_method IS NULL OR new_amount IS NULL THEN 0
                WHEN old_amount = 0 THEN CASE WHEN new_amount = 0 THEN 0 ELSE change END
                WHEN abs(new_amount / old_amount - 1) < 1e-13 THEN 0
                ELSE coalesce(old_tonnes * (new_amount / old_amount - 1), 0)
            END AS by_activity
    ) AS split
    GROUP BY convention, category, year, pollutant;
$$;

COMMENT ON FUNCTION calc.change_causes IS 'The causes of the change between two submissions.';
