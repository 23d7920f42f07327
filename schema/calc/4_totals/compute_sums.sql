-- Purpose: the sums of one activity, from which all national tables are made. Read the result
--          through calc.totals.
-- Grain:   year, with its pollutants and fuel groups packed.
-- Rule:    greenhouse gases are kept by fuel group, as the CRF tables need them. An air pollutant
--          is split only if an uncertainty is given for it by fuel group. The streams are added in
--          a fixed order, and every later sum is numeric, so the same data gives the same digits
--          however it was loaded. Grouping by hash keeps that order and grouping by sort does not,
--          hence the settings.
CREATE OR REPLACE FUNCTION calc.compute_sums(of_activity text) RETURNS SETOF store.sums
LANGUAGE plpgsql STABLE SET enable_hashagg = on SET enable_sort = off
AS $$
BEGIN
    RETURN QUERY
    WITH split AS (
        SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF'
        UNION
        SELECT pollutant FROM input.uncertainties WHERE fuel_group IS NOT NULL
    ),

    runs AS (
        SELECT
            -- Millions of figures are grouped far quicker by one hash than by two names.
            hashtextextended(
                r.pollutant,
                hashtext(CASE WHEN r.pollutant IN (TABLE split) THEN coalesce(s.fuel_group, '') ELSE '' END)
            ) AS line,
            r.first_year, r.last_year, r.rate, r.tonnes, s.amounts,
            calc.place(s.year_list, r.first_year) - r.first_year AS shift,
            array_position(s.dimensions, r.dimension) AS dimension
        FROM (SELECT * FROM calc.runs WHERE activity = of_activity ORDER BY stream) AS s
        CROSS JOIN LATERAL unnest(s.runs) AS r
        OFFSET 0  -- once for each run, not for each year
    ),

    yearly AS (
        SELECT
            line, year,
            sum(calc.tonnes(tonnes[year - first_year + 1], rate, amounts[year + shift][dimension])) AS tonnes
        FROM (SELECT *, generate_series(first_year, last_year) AS year FROM runs) AS emissions
        GROUP BY line, year
    ),

    lines AS (
        SELECT p.pollutant, g.fuel_group, hashtextextended(p.pollutant, hashtext(g.fuel_group)) AS line
        FROM ref.pollutants AS p
        CROSS JOIN (SELECT fuel_group FROM ref.fuel_groups UNION ALL SELECT '') AS g
    )

    SELECT of_activity, year, array_agg(pollutant), array_agg(fuel_group), array_agg(tonnes::numeric)
    FROM yearly
    INNER JOIN lines USING (line)
    GROUP BY year;
END
$$;

COMMENT ON FUNCTION calc.compute_sums IS 'Computes the totals of one activity.';
