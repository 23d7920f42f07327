-- Purpose: the streams that a cell of the national tables is made of.
-- Grain:   stream of an activity that the cell holds, in that year.
-- Rule:    `tonnes` is what the cell counts of it: for an air pollutant, its share within the EMEP
--          area. It is NULL for a stream that has no emission.
CREATE OR REPLACE FUNCTION review.streams_in_cell(tree text, code text, in_year integer, of_pollutant text)
RETURNS TABLE (
    activity text, plant text, province text, technology text, fuel text, portion text,
    tonnes double precision, method text, inside_share double precision
)
LANGUAGE sql STABLE SET enable_nestloop = off SET enable_mergejoin = off SET jit = off
AS $$
    WITH held AS (
        SELECT a.activity, g.fuel_group
        FROM base.activity_categories AS a
        CROSS JOIN (SELECT fuel_group FROM ref.fuel_groups UNION ALL SELECT '') AS g
        WHERE
            a.convention = tree
            AND CASE tree
                WHEN 'CRF'
                    THEN engine.reported_in(a.category, of_pollutant, g.fuel_group) IN (
                        SELECT category FROM engine.crf_rollup WHERE summed_in = code AND co2 = (of_pollutant = 'CO2')
                    )
                ELSE
                    code = ANY(base.lineage(tree, a.category))
                    OR a.category IN (SELECT part FROM tables.nfr_parts WHERE total = code)
            END
    ),

    emitted AS (
        SELECT activity, stream, plant, province, technology, fuel, fuel_group, portion, tonnes, method
        FROM engine.emissions
        WHERE activity = ANY(ARRAY(SELECT activity FROM held)) AND (year, pollutant) = (in_year, of_pollutant)
    ),

    streams AS (
        TABLE emitted
        UNION ALL
        SELECT activity, stream, plant, province, technology, fuel, fuel_group, portion, NULL, NULL
        FROM engine.series
        WHERE years @> in_year AND stream NOT IN (SELECT stream FROM emitted)
    )

    SELECT
        s.activity, s.plant, s.province, s.technology, s.fuel, s.portion, s.tonnes * coalesce(i.share, 1),
        s.method, coalesce(i.share, 1)
    FROM streams AS s
    INNER JOIN held ON (s.activity, coalesce(s.fuel_group, '')) = (held.activity, held.fuel_group)
    LEFT JOIN engine.inside_shares AS i ON tree = 'NFR' AND i.year = in_year AND s.stream = i.stream
    WHERE i.share IS DISTINCT FROM 0;
$$;
