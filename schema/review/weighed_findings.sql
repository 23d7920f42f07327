-- Purpose: the findings of every check, each weighed against the national total.
-- Grain:   finding.
-- Rule:    of a finding's stakes, the one with the largest share of its pollutant and year is shown.
--          Where there is no total at all, the stake is all of it. A missing figure worth over 1% is
--          an error. A filter on check_name runs that check alone.
CREATE OR REPLACE FUNCTION calc.weighed_findings(errors_only boolean)
RETURNS TABLE (
    check_name text, severity text, activity text, plant text, year integer, pollutant text, message text,
    finding text, tonnes double precision, share_pct double precision, share_of text,
    years int4multirange, plants text[]
)
LANGUAGE sql STABLE
BEGIN ATOMIC
    SELECT
        c.check_name, CASE WHEN f.is_missing AND largest.share_pct > 1 THEN 'error' ELSE f.severity END,
        f.activity, f.plant, f.year, f.pollutant, f.message, f.finding,
        largest.tonnes, largest.share_pct, largest.share_of, f.years, f.plants
    FROM (
        SELECT viewname::text COLLATE "default" AS check_name FROM pg_catalog.pg_views
        WHERE schemaname = 'checks'
    ) AS c
    CROSS JOIN LATERAL calc.run_check(c.check_name, errors_only) AS f
    LEFT JOIN LATERAL (
        SELECT
            s.tonnes, s.pollutant || ' ' || s.year AS share_of,
            coalesce(
                100 * s.tonnes / (
                    -- As one value, so that the totals are added up once, and only if needed.
                    (
                        SELECT jsonb_object_agg(t.pollutant || ' ' || t.year, t.tonnes)
                        FROM calc.national_totals AS t
                        WHERE t.tonnes > 0
                    ) -> (s.pollutant || ' ' || s.year)
                )::double precision,
                100 * sign(s.tonnes)
            ) AS share_pct
        FROM unnest(f.stakes) AS s
        WHERE
            s IS NOT NULL  -- in any of its three parts
            AND (f.activity IS NULL OR f.activity IN (SELECT activity FROM calc.reported_activities))
        ORDER BY share_pct DESC, s.year DESC, s.pollutant ASC
        LIMIT 1
    ) AS largest ON TRUE;
END;

COMMENT ON FUNCTION calc.weighed_findings IS
'All findings, or those that may be errors, with their share of the national total.';
