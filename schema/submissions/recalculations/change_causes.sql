-- Purpose: split the change between two submissions into activity data, factor and method.
-- Grain:   convention, category that activities report in, year and pollutant, where they differ.
-- Rule:    stream by stream, with the fossil and biogenic parts of a stream taken as one. The activity
--          data's part is the old emission scaled by the change in quantity. The rest is the method's
--          if the step, tier or source type changed, and else the factor's (for a measurement, or
--          after a recovery, the implied factor's). A figure on one side only is activity data if the
--          stream had no quantity on the other, and otherwise method: newly estimated, dropped, or
--          moved to another category. Of an air pollutant only what is inside the EMEP area counts,
--          by the newer boundary; what a change of that does is left to report.recalculations.
CREATE OR REPLACE FUNCTION submissions.change_causes(old_submission text, new_submission text)
RETURNS TABLE (
    convention text, category text, year integer, pollutant text,
    activity_data double precision, factor double precision, method double precision
)
LANGUAGE sql STABLE
AS $$
    WITH figures AS (
        SELECT * FROM archive.changed_emissions(old_submission, new_submission)
    ),
    quantities AS (
        SELECT DISTINCT ON (is_old, data_stream, year, dimension)
            coalesce(submission = old_submission, FALSE) AS is_old, *
        FROM archive.submitted_quantities
        WHERE
            (submission = old_submission OR submission IS NOT DISTINCT FROM new_submission)
            AND data_stream IN (SELECT data_stream FROM figures)
        ORDER BY is_old, data_stream, year, dimension, fraction DESC
    ),
    changes AS (
        SELECT
            convention, category, f.year, pollutant, coalesce(n.inside, o.inside) AS inside,
            coalesce(n.tonnes, 0) - coalesce(o.tonnes, 0) AS change, o.how = n.how AS same_method,
            o.tonnes AS old_tonnes, o.amount AS old_amount, now.amount AS new_amount,
            (o.rate, o.dimension) = (n.rate, n.dimension) AS same_rate,
            other.data_stream IS NULL AND coalesce(o.amount, n.amount) IS NOT NULL
            AND (o.how IS NULL OR n.how IS NULL) AS came_or_went
        FROM (
            (SELECT * FROM figures WHERE is_old) AS o
            FULL JOIN (SELECT * FROM figures WHERE NOT is_old) AS n
                USING (data_stream, pollutant, convention, category, year) AS f
        )
        LEFT JOIN quantities AS now
            ON (now.data_stream, now.year, now.dimension) = (f.data_stream, f.year, o.dimension) AND NOT now.is_old
        LEFT JOIN (SELECT DISTINCT is_old, data_stream, year FROM quantities) AS other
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
