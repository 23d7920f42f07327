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
            WITH runs AS (
                SELECT
                    array_position(names, r.pollutant) AS place, r.first_year, r.last_year, r.tonnes, r.rate,
                    q.amounts, calc.place(q.year_list, r.first_year) - r.first_year AS shift,
                    array_position(q.dimensions, r.dimension) AS dimension
                FROM unnest(s.series)
                    AS q (dimensions text[] COLLATE "C", year_list integer[], amounts float8[], runs store.run[])
                CROSS JOIN LATERAL unnest(q.runs) AS r
                WHERE r.pollutant = ANY(names)
                OFFSET 0  -- once for each run, not for each year
            ),

            sums AS (
                SELECT
                    place, year,
                    sum(calc.tonnes(tonnes, rate, amounts[year + shift][dimension])) * scales[place] AS figure
                FROM (SELECT *, generate_series(first_year, last_year) AS year FROM runs) AS emissions
                GROUP BY place, year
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
