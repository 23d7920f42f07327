-- Purpose: review.national_totals as one value, which can be handed to each check.
-- Rule:    under names such as "NOx 2020". A total of zero is left out.
CREATE OR REPLACE FUNCTION review.totals_by_name() RETURNS jsonb
LANGUAGE sql STABLE SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off SET jit = off
RETURN (
    SELECT coalesce(jsonb_object_agg(pollutant || ' ' || year, tonnes), '{}')
    FROM review.national_totals
    WHERE tonnes > 0
);
