-- Purpose: the findings of every check, each weighed against the national total.
-- Grain:   finding.
-- Rule:    of a finding's tonnes affected, the element with the largest share of its pollutant and year is shown;
--          of equal shares, the largest mass. Where there is no total at all, they are all of it.
--          A missing figure worth over 1% is an error. Fictional activities beside real ones have no
--          share. A filter on check_name runs that check alone; whoever runs them one by one can pass
--          review.totals_by_name, to have it worked out once.
CREATE OR REPLACE FUNCTION review.weighed_findings(errors_only boolean, totals jsonb DEFAULT NULL)
RETURNS TABLE (
    check_name text, severity text, activity text, plant text, year integer, pollutant text, message text,
    finding text, accepted_because text, accepted_by text, accepted_at timestamptz,
    tonnes double precision, share_pct double precision, share_of text, years int4multirange, plants text[]
)
LANGUAGE sql STABLE
BEGIN ATOMIC
    SELECT
        c.check_name, CASE WHEN f.is_missing AND largest.share_pct > 1 THEN 'error' ELSE f.severity END,
        f.activity, f.plant, f.year, f.pollutant, f.message, f.finding, a.reason, a.accepted_by, a.accepted_at,
        largest.tonnes, largest.share_pct, largest.pollutant || ' ' || largest.year, f.years, f.plants
    FROM (
        SELECT viewname::text COLLATE "default" AS check_name FROM pg_catalog.pg_views
        WHERE schemaname = 'checks'
    ) AS c
    CROSS JOIN LATERAL review.run_check(c.check_name, errors_only) AS f
    LEFT JOIN input.accepted_findings AS a ON f.finding = a.finding
    LEFT JOIN LATERAL (
        SELECT *
        FROM (
            SELECT
                s.pollutant, s.year, abs(sum(s.tonnes)) AS tonnes,
                coalesce(
                    100 * abs(sum(s.tonnes)) / (
                        coalesce(totals, (SELECT review.totals_by_name())) -> (s.pollutant || ' ' || s.year)
                    )::double precision,
                    100 * abs(sign(sum(s.tonnes)))
                ) AS share_pct
            FROM unnest(f.affected) AS s
            WHERE s IS NOT NULL  -- in any of its three parts
            GROUP BY s.pollutant, s.year
        ) AS shares
        WHERE f.activity IS NULL OR f.activity IN (SELECT activity FROM base.reported_activities)
        ORDER BY round(shares.share_pct * 1e9) DESC, shares.tonnes DESC, shares.year DESC, shares.pollutant ASC
        LIMIT 1
    ) AS largest ON TRUE
    WHERE (largest.share_pct < f.least_pct) IS NOT TRUE;
END;
