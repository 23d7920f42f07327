-- Purpose: the emissions of the fallback, net of what is subtracted from them.
-- Grain:   winner; one from which something is subtracted becomes a figure in tonnes for that year.
-- Rule:    an estimate less its recovery, and a total less its plants. What rests on such a total
--          (a ratio, or the sum of PAH) follows from the remainder.
CREATE OR REPLACE FUNCTION engine.with_subtractions(of_activity text, gross engine.candidate[])
RETURNS SETOF engine.candidate
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    IF
        NOT EXISTS (SELECT FROM input.recoveries WHERE activity = of_activity)
        AND NOT EXISTS (SELECT FROM input.measurements WHERE activity = of_activity AND includes_plants)
    THEN
        RETURN QUERY SELECT * FROM unnest(gross);
        RETURN;
    END IF;
    RETURN QUERY
    WITH RECURSIVE yearly AS (
        SELECT * FROM engine.by_year(of_activity, gross)
    ),
    less_plants AS (
        SELECT g.series, g.pollutant, g.year, r.kept
        FROM engine.remainders(of_activity, gross) AS r
        INNER JOIN yearly AS g ON (g.origin).method = 'reported' AND r.measurement_id = (g.origin).input_id
        UNION ALL
        SELECT g.series, g.pollutant, g.year, whole.kept
        FROM less_plants AS whole
        INNER JOIN yearly AS g
            ON (whole.series, whole.pollutant, whole.year) = (g.series, (g.origin).base_pollutant, g.year)
    ),
    species AS (
        SELECT series, part_of AS pollutant, year,
            sum(tonnes * coalesce(kept, 1) ORDER BY tonnes * coalesce(kept, 1)) AS tonnes
        FROM yearly
        INNER JOIN ref.pollutants USING (pollutant)
        LEFT JOIN less_plants USING (series, pollutant, year)
        WHERE part_of IS NOT NULL
        GROUP BY series, part_of, year
        HAVING count(kept) > 0
    ),
    net AS (
        SELECT
            series, pollutant, base.years_between(year, year) AS years,
            CASE WHEN (origin).method = 'sum' THEN s.tonnes ELSE g.tonnes * coalesce(p.kept, r.kept) END AS tonnes,
            NULL::float8 AS rate, dimension, origin
        FROM yearly AS g
        LEFT JOIN less_plants AS p USING (series, pollutant, year)
        LEFT JOIN engine.recovered(of_activity, gross) AS r USING (series, pollutant, year)
        LEFT JOIN species AS s USING (series, pollutant, year)
    )
    SELECT * FROM net WHERE tonnes IS NOT NULL
    UNION ALL
    SELECT series, pollutant, base.years_without(g.years, changed.years) AS years, tonnes, rate, dimension, origin
    FROM unnest(gross) AS g
    LEFT JOIN (
        SELECT series, pollutant, range_agg(years) AS years FROM net WHERE tonnes IS NOT NULL GROUP BY series, pollutant
    ) AS changed USING (series, pollutant);
END
$$;
