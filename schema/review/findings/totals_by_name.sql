-- Purpose: the national totals as one value, under names such as "NOx 2020".
CREATE OR REPLACE FUNCTION review.totals_by_name() RETURNS jsonb
LANGUAGE sql STABLE SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off SET jit = off
RETURN (
    SELECT coalesce(jsonb_object_agg(pollutant || ' ' || year, tonnes), '{}')
    FROM review.national_totals
    WHERE tonnes > 0
);
