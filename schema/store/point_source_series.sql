-- Purpose: calc.point_source_cells for all years at once, in the shape that a submission keeps.
-- Grain:   sector (the category), plant (the part) and item, with its years packed.
-- Rule:    the same sums in the same order. Plant by plant, since many small sums are quicker than one
--          large one, and no cell is ever a row of its own.
CREATE OR REPLACE FUNCTION calc.point_source_series()
RETURNS TABLE (
    category text, part text, item text, year_list smallint[], numbers double precision[], texts text[]
)
LANGUAGE plpgsql STABLE ROWS 10000 SET enable_hashagg = on
AS $$
#variable_conflict use_column
DECLARE
    names text[];
    scales double precision[];
    all_years constant smallint[] := ARRAY(SELECT year FROM calc.years);
BEGIN
    SELECT array_agg(pollutant), array_agg(per_tonne) INTO names, scales FROM calc.point_source_pollutants;
    RETURN QUERY
    WITH sources AS (
        SELECT plant, gnfr, array_agg((dimensions, year_list, amounts, runs)) AS series
        FROM calc.point_source_runs
        GROUP BY plant, gnfr
    ),

    figures AS (
        SELECT s.plant, s.gnfr, e.*
        FROM sources AS s
        CROSS JOIN LATERAL (
            WITH sums AS (
                SELECT f.place, f.year, sum(f.tonnes) * scales[f.place] AS figure
                FROM unnest(s.series)
                    AS q (dimensions text[] COLLATE "C", year_list integer[], amounts float8[], runs store.run[])
                CROSS JOIN LATERAL calc.figures_of(q.runs, q.amounts, q.year_list, q.dimensions, names) AS f
                GROUP BY f.place, f.year
            )

            SELECT
                names[place] AS pollutant, array_agg(year::smallint) AS years,
                array_agg(store.rounded(figure)) AS numbers
            FROM sums
            GROUP BY place
        ) AS e
    ),

    listed AS MATERIALIZED (
        SELECT plant, gnfr, ARRAY(SELECT year FROM unnest(all_years) AS year WHERE year = ANY(years)) AS years
        FROM (SELECT plant, gnfr, calc.all_of(years) AS years FROM figures GROUP BY plant, gnfr) AS emitting
    )

    SELECT gnfr, plant, pollutant, years, numbers, array_fill(NULL::text, ARRAY[cardinality(years)]) FROM figures
    UNION ALL
    SELECT
        s.gnfr, s.plant, l.item, s.years,
        array_fill(l.value, ARRAY[cardinality(s.years)]), array_fill(l.text, ARRAY[cardinality(s.years)])
    FROM listed AS s
    INNER JOIN calc.point_source_label_cells AS l ON s.plant = l.plant;
END
$$;

COMMENT ON FUNCTION calc.point_source_series IS 'The cells of Annex VI, each with all its years.';
