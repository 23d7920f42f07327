-- Purpose: refresh the store, and say which emissions that changes.
-- Grain:   convention, category and pollutant, summed over the years in which it changes.
-- Rule:    `placed` is base.activity_categories as it was when the store was last whole, so that an
--          activity that moves shows in the category that it leaves as well. NFR is within the EMEP area.
CREATE OR REPLACE FUNCTION store.refresh_with_effects(placed base.activity_categories[])
RETURNS TABLE (
    convention text, category text, pollutant text, first_year integer, last_year integer,
    before_tonnes double precision, after_tonnes double precision
)
LANGUAGE plpgsql SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off SET jit = off
AS $$
#variable_conflict use_column
DECLARE
    touched constant text[] := ARRAY(SELECT activity FROM store.stale WHERE layer = 'sums');
    earlier constant store.sums[] := ARRAY(SELECT s FROM store.sums AS s WHERE activity = ANY(touched));
BEGIN
    PERFORM store.refresh();
    RETURN QUERY
    WITH packed AS (
        SELECT t.*, a.convention, a.category, FALSE AS is_after
        FROM unnest(earlier) AS t
        INNER JOIN unnest(placed) AS a USING (activity)
        UNION ALL
        SELECT t.*, a.convention, a.category, TRUE
        FROM store.sums AS t
        INNER JOIN base.activity_categories AS a USING (activity)
        WHERE activity = ANY(touched)
    ),

    yearly AS (
        SELECT
            convention,
            CASE convention WHEN 'CRF' THEN engine.reported_in(category, pollutant, fuel_group) ELSE category END
                AS category,
            pollutant, year,
            sum(tonnes) FILTER (WHERE NOT is_after) AS before, sum(tonnes) FILTER (WHERE is_after) AS after
        FROM (
            SELECT
                convention, category, year, is_after, unnest(pollutants) AS pollutant,
                unnest(fuel_groups) AS fuel_group,
                unnest(CASE convention WHEN 'NFR' THEN coalesce(inside_tonnes, tonnes) ELSE tonnes END) AS tonnes
            FROM packed
        ) AS sides
        INNER JOIN ref.pollutants USING (pollutant, convention)
        GROUP BY 1, 2, 3, 4
    )

    SELECT
        convention, category, pollutant, min(year), max(year),
        sum(before)::double precision, sum(after)::double precision
    FROM yearly
    WHERE before IS DISTINCT FROM after
    GROUP BY convention, category, pollutant;
END
$$;
