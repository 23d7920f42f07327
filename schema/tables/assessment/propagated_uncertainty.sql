-- Purpose: error propagation for one group: the columns G to M of Table 3.2 in the IPCC 2006
--          Guidelines, Vol. 1, chapter 3 (Approach 1).
-- Rule:    type A is the change in the trend, in points, if the group rises 1% in both years; type
--          B, if it rises 1% in the later year alone. The factor's error is taken to be the same in
--          both years (type A), and the activity data's to be independent (type B, times sqrt 2).
CREATE OR REPLACE FUNCTION tables.propagated_uncertainty(
    activity_pct double precision, factor_pct double precision,
    emission double precision, total double precision,
    base_emission double precision, base_total double precision
) RETURNS TABLE (
    combined_pct double precision, pct_of_total double precision,
    type_a double precision, type_b double precision,
    trend_from_factor_pct double precision, trend_from_activity_pct double precision,
    trend_pct double precision
)
LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 1
AS $$
    SELECT
        combined, combined * abs(emission / nullif(total, 0)), type_a, type_b,
        type_a * factor_pct, type_b * activity_pct * sqrt(2),
        sqrt((type_a * factor_pct) ^ 2 + 2 * (type_b * activity_pct) ^ 2)
    FROM (
        SELECT
            sqrt(activity_pct ^ 2 + factor_pct ^ 2) AS combined,
            100 * (
                (0.01 * emission + total) / nullif(0.01 * base_emission + base_total, 0)
                - total / nullif(base_total, 0)
            ) AS type_a,
            abs(emission / nullif(base_total, 0)) AS type_b
    ) AS sensitivities;
$$;
