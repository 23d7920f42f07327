-- Purpose: the figures of Annex VI in some years: each plant's streams in a GNFR sector, added up.
-- Grain:   year, plant and sector, with its pollutants (calc.point_source_pollutants) packed.
-- Rule:    as in calc.compute_sums, the streams are added in a fixed order. Plant by plant, since many
--          small sums are quicker than one large one.
CREATE OR REPLACE FUNCTION calc.point_sources_in(from_year integer, to_year integer)
RETURNS TABLE (year integer, plant text, gnfr text, pollutants text[], figures double precision[])
LANGUAGE plpgsql STABLE ROWS 1000 SET enable_hashagg = on
AS $$
#variable_conflict use_column
DECLARE
    names text[];
    scales double precision[];
BEGIN
    SELECT array_agg(pollutant), array_agg(per_tonne) INTO names, scales FROM calc.point_source_pollutants;
    RETURN QUERY
    WITH sources AS (
        SELECT
            s.plant, s.gnfr,
            array_agg((
                array_position(names, r.pollutant), within.first, within.last, r.tonnes, r.rate,
                s.amounts[calc.place(s.year_list, within.first):calc.place(s.year_list, within.last)]
                [array_position(s.dimensions, r.dimension):array_position(s.dimensions, r.dimension)]
            )) AS runs
        FROM (
            SELECT s.*, c.gnfr
            FROM calc.runs AS s
            INNER JOIN calc.reported_activities AS a ON s.activity = a.activity
            INNER JOIN ref.categories AS c ON a.nfr = c.nfr
            WHERE s.plant IS NOT NULL AND c.gnfr IS NOT NULL
            ORDER BY s.stream
        ) AS s
        CROSS JOIN LATERAL unnest(s.runs) AS r
        CROSS JOIN LATERAL (SELECT greatest(r.first_year, from_year), least(r.last_year, to_year)) AS within (first, last)
        WHERE within.first <= within.last AND r.pollutant = ANY(names)
        GROUP BY s.plant, s.gnfr
    )

    SELECT e.year, s.plant, s.gnfr, e.pollutants, e.figures
    FROM sources AS s
    CROSS JOIN LATERAL (
        SELECT year, array_agg(names[place]) AS pollutants, array_agg(store.rounded(tonnes * scales[place])) AS figures
        FROM (
            SELECT year, place, sum(calc.tonnes(tonnes, rate, amount)) AS tonnes
            FROM (
                SELECT place, tonnes, rate, generate_series(first, last) AS year, unnest(amounts) AS amount
                FROM unnest(s.runs) AS (place int, first int, last int, tonnes float8, rate float8, amounts float8[])
            ) AS emissions
            GROUP BY year, place
        ) AS sums
        GROUP BY year
    ) AS e;
END
$$;

COMMENT ON FUNCTION calc.point_sources_in IS 'The emissions of each plant by GNFR sector, in the units of Annex VI.';
