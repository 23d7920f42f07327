-- Purpose: the year from which the trend of each national total is assessed.
-- Grain:   scope (GHG, or one air pollutant) of one convention that has such a year.
-- Rule:    the first year, from tables.base_year on, in which an activity of the total has a figure.
--          After the first year, only the sums that hold a pollutant still wanted are unpacked.
CREATE OR REPLACE FUNCTION tables.base_years(tree text) RETURNS TABLE (scope text, base_year integer)
LANGUAGE plpgsql STABLE PARALLEL SAFE ROWS 30 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
    wanted text[] := ARRAY(SELECT pollutant FROM ref.pollutants WHERE convention = tree);
    settled text[];
BEGIN
    FOR base_year IN SELECT year FROM engine.years WHERE year >= (SELECT year FROM tables.base_year) ORDER BY year LOOP
        FOR scope IN
            SELECT DISTINCT tables.assessed_scope(p.convention, p.pollutant)
            FROM (
                SELECT activity, unnest(emitted) AS pollutant FROM engine.emitting_years
                WHERE year = base_year AND emitted && wanted
            ) AS s
            INNER JOIN ref.pollutants AS p ON s.pollutant = p.pollutant
            WHERE
                p.pollutant = ANY(wanted) AND (
                    (s.activity, p.convention) IN
                        (SELECT activity, convention FROM base.activity_categories WHERE in_total)
                ) IS TRUE
        LOOP
            settled := settled || scope;
            RETURN NEXT;
        END LOOP;
        wanted := ARRAY(
            SELECT pollutant FROM unnest(wanted) AS pollutant
            WHERE array_position(settled, tables.assessed_scope(tree, pollutant)) IS NULL
        );
        EXIT WHEN wanted = '{}';
    END LOOP;
END
$$;
