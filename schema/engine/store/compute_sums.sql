-- Purpose: the sums of some activities, from which all national tables are made. Read the result
--          through engine.totals.
-- Grain:   activity and year, with its pollutants and fuel groups packed.
-- Rule:    the streams are added in a fixed order, and every later sum is numeric, so the same data
--          gives the same digits however it was loaded. Grouping by hash keeps that order and
--          grouping by sort does not, hence the settings. The part within the EMEP area
--          (engine.inside_shares) is kept only for a year in which it is not the whole.
CREATE OR REPLACE FUNCTION store.compute_sums(of_activities text[]) RETURNS SETOF store.sums
LANGUAGE plpgsql STABLE SET enable_hashagg = on SET enable_sort = off
AS $$
BEGIN
    RETURN QUERY
    SELECT computed.* FROM unnest(of_activities) AS of_activity, LATERAL (
        WITH shares AS (
            SELECT stream, year, share FROM engine.inside_shares WHERE activity = of_activity
        ),

        -- By year, as the amounts are. NULL for a series that is wholly inside.
        series_shares AS (
            SELECT s.series, array_agg(coalesce(shares.share, 1) ORDER BY y.year) AS inside
            FROM engine.packed_runs AS s
            CROSS JOIN LATERAL unnest(s.year_list) AS y (year)
            LEFT JOIN shares ON (s.stream, y.year) = (shares.stream, shares.year)
            WHERE s.activity = of_activity AND s.stream IN (SELECT stream FROM shares) AND EXISTS (TABLE shares)
            GROUP BY s.series
        ),

        runs AS (
            SELECT
                -- Millions of figures are grouped far quicker by one hash than by two names.
                hashtextextended(r.pollutant, hashtext(
                    CASE WHEN r.pollutant IN (TABLE engine.split_by_fuel) THEN coalesce(s.fuel_group, '') ELSE '' END
                )) AS line,
                r.first_year, r.last_year, r.rate, r.tonnes, s.amounts, s.inside,
                engine.year_index(s.year_list, r.first_year) - r.first_year AS shift,
                array_position(s.dimensions, r.dimension) AS dimension
            FROM (
                SELECT * FROM engine.packed_runs LEFT JOIN series_shares USING (series) WHERE activity = of_activity
                ORDER BY stream
            ) AS s
            CROSS JOIN LATERAL unnest(s.runs) AS r
            OFFSET 0  -- once for each run, not for each year
        ),

        yearly AS (
            SELECT
                line, year,
                sum(engine.tonnes(tonnes, rate, amounts[year + shift][dimension])) AS tonnes,
                sum(engine.tonnes(tonnes, rate, amounts[year + shift][dimension]) * coalesce(inside[year + shift], 1))
                    FILTER (WHERE (SELECT EXISTS (TABLE shares)) AND inside[year + shift] IS DISTINCT FROM 0) AS inside
            FROM (SELECT *, generate_series(first_year, last_year) AS year FROM runs) AS emissions
            GROUP BY line, year
        ),

        lines AS (
            SELECT
                p.pollutant, p.convention = 'CRF' AS is_gas, g.fuel_group,
                hashtextextended(p.pollutant, hashtext(g.fuel_group)) AS line
            FROM ref.pollutants AS p
            CROSS JOIN (SELECT fuel_group FROM ref.fuel_groups UNION ALL SELECT '') AS g
        )

        SELECT
            of_activity, year,
            array_agg(pollutant) FILTER (WHERE is_gas) || array_agg(pollutant) FILTER (WHERE NOT is_gas),
            array_agg(fuel_group) FILTER (WHERE is_gas) || array_agg(fuel_group) FILTER (WHERE NOT is_gas),
            array_agg(tonnes::numeric) FILTER (WHERE is_gas) || array_agg(tonnes::numeric) FILTER (WHERE NOT is_gas),
            CASE WHEN year IN (SELECT year FROM shares) THEN
                array_agg(inside::numeric) FILTER (WHERE is_gas) || array_agg(inside::numeric) FILTER (WHERE NOT is_gas)
            END,
            count(*) FILTER (WHERE is_gas)::integer
        FROM yearly
        INNER JOIN lines USING (line)
        GROUP BY year
        OFFSET 0
    ) AS computed;
END
$$;
