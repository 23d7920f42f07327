-- Purpose: the back-test, summed up.
-- Grain:   activity (NULL for all together) and pollutant.
-- Rule:    the weighted error is the sum of the absolute errors over the sum of the measurements.
--          The median is of each error over its measurement, where that is above zero. No estimate
--          is an estimate of zero, since that is what it would add to the total.
CREATE OR REPLACE FUNCTION review.backtest_errors(of_activity text = NULL)
RETURNS TABLE (
    activity text, pollutant text, measurements bigint, no_estimate bigint,
    median_error_pct double precision, weighted_error_pct double precision,
    default_median_pct double precision, default_weighted_pct double precision
)
LANGUAGE sql STABLE
AS $$
    SELECT
        activity, pollutant, count(*), count(*) - count(estimated_tonnes),
        100 * percentile_cont(0.5) WITHIN GROUP (ORDER BY error / nullif(truth, 0)),
        100 * sum(error) / nullif(sum(truth), 0),
        100 * percentile_cont(0.5) WITHIN GROUP (ORDER BY default_error / nullif(truth, 0)),
        100 * sum(default_error) / nullif(sum(truth), 0)
    FROM review.backtest
    CROSS JOIN LATERAL (
        SELECT
            abs(measured_tonnes) AS truth,
            abs(coalesce(estimated_tonnes, 0) - measured_tonnes) AS error,
            abs(coalesce(default_tonnes, 0) - measured_tonnes) AS default_error
    ) AS compared
    WHERE base.covers(of_activity, activity)
    GROUP BY pollutant, ROLLUP (activity);
$$;
