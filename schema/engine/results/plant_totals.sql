-- Purpose: the emissions of each plant by GNFR sector, for a span of years and some pollutants.
-- Grain:   year, plant, sector and pollutant.
-- Rule:    a million figures are too many to add as numeric. The streams are added in a fixed order instead, so that
--          the same data gives the same digits. Grouping by hash keeps that order, hence the settings.
CREATE OR REPLACE FUNCTION engine.plant_totals(since integer, until integer, of_pollutants text[])
RETURNS TABLE (year integer, plant text, gnfr text, pollutant text, tonnes double precision)
LANGUAGE plpgsql STABLE ROWS 10000 SET enable_hashagg = on SET enable_sort = off
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    SELECT t.year, site.plant, site.gnfr, t.pollutant, t.tonnes
    FROM (
        SELECT s.plant, c.gnfr, array_agg((s.series, s.year_list, s.dimensions, s.amounts, s.runs)) AS streams
        FROM engine.packed_runs AS s
        INNER JOIN base.reported_activities AS a ON s.activity = a.activity
        INNER JOIN ref.categories AS c ON a.nfr = c.nfr
        WHERE s.plant IS NOT NULL AND c.gnfr IS NOT NULL
        GROUP BY s.plant, c.gnfr
    ) AS site
    CROSS JOIN LATERAL (
        SELECT year, pollutant, sum(engine.tonnes(tonnes, rate, amounts[year + shift][dimension])) AS tonnes
        FROM (
            SELECT
                r.pollutant, r.tonnes, r.rate, s.amounts, array_position(s.dimensions, r.dimension) AS dimension,
                engine.year_index(s.year_list, r.first_year) - r.first_year AS shift,
                generate_series(greatest(r.first_year, since), least(r.last_year, until)) AS year
            FROM (
                SELECT * FROM unnest(site.streams) AS (
                    series bigint, year_list integer[], dimensions text[] COLLATE "C", amounts float8[], runs store.run[]
                )
                ORDER BY series
            ) AS s
            CROSS JOIN LATERAL unnest(s.runs) AS r
            WHERE r.first_year <= until AND r.last_year >= since AND r.pollutant = ANY(of_pollutants)
        ) AS yearly
        GROUP BY year, pollutant
    ) AS t;
END
$$;
