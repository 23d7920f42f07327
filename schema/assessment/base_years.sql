-- Purpose: the year from which the trend of each national total is assessed.
-- Grain:   scope (GHG, or one air pollutant) of one convention that has such a year.
-- Rule:    the first year, from calc.base_year on, in which an activity of the total has a figure.
--          After the first year, only the sums that hold a pollutant still wanted are unpacked.
CREATE OR REPLACE FUNCTION calc.base_years(tree text) RETURNS TABLE (scope text, base_year integer)
LANGUAGE plpgsql STABLE PARALLEL SAFE ROWS 30 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
    wanted text[] := ARRAY(SELECT pollutant FROM ref.pollutants WHERE convention = tree);
    settled text[];
BEGIN
    FOR base_year IN SELECT year FROM calc.years WHERE year >= (SELECT year FROM calc.base_year) ORDER BY year LOOP
        FOR scope IN
            SELECT DISTINCT calc.scope(p.convention, p.pollutant)
            FROM (
                SELECT activity, unnest(pollutants) AS pollutant FROM calc.sums
                WHERE year = base_year AND pollutants && wanted
            ) AS s
            INNER JOIN ref.pollutants AS p ON s.pollutant = p.pollutant
            WHERE
                p.pollutant = ANY(wanted) AND (
                    (s.activity, p.convention) IN (SELECT activity, convention FROM calc.activity_categories WHERE in_total)
                ) IS TRUE
        LOOP
            settled := settled || scope;
            RETURN NEXT;
        END LOOP;
        wanted := ARRAY(
            SELECT pollutant FROM unnest(wanted) AS pollutant
            WHERE array_position(settled, calc.scope(tree, pollutant)) IS NULL
        );
        EXIT WHEN wanted = '{}';
    END LOOP;
END
$$;

COMMENT ON FUNCTION calc.base_years IS 'The base year of each national total.';
