-- Purpose: the figures of Annex VI in one year: each plant's streams in a GNFR sector, added up.
-- Grain:   plant, sector and pollutant (calc.point_source_pollutants).
-- Rule:    grouping by hash keeps the order of calc.point_source_runs.
CREATE OR REPLACE FUNCTION calc.point_sources_in(of_year integer)
RETURNS TABLE (plant text, gnfr text, pollutant text, value double precision)
LANGUAGE plpgsql STABLE ROWS 10000 SET enable_hashagg = on
AS $$
#variable_conflict use_column
DECLARE
    names text[];
    scales double precision[];
BEGIN
    SELECT array_agg(pollutant), array_agg(per_tonne) INTO names, scales FROM calc.point_source_pollutants;
    RETURN QUERY
    SELECT plant, gnfr, pollutant, store.rounded(figure)
    FROM (
        SELECT
            s.plant, s.gnfr, r.pollutant,
            scales[array_position(names, r.pollutant)] * sum(calc.tonnes(
                r.tonnes, r.rate, s.amounts[calc.place(s.year_list, of_year)][array_position(s.dimensions, r.dimension)]
            )) AS figure
        FROM calc.point_source_runs AS s
        CROSS JOIN LATERAL unnest(s.runs) AS r
        WHERE of_year BETWEEN r.first_year AND r.last_year AND r.pollutant = ANY(names)
        GROUP BY s.plant, s.gnfr, r.pollutant
    ) AS sums;
END
$$;

COMMENT ON FUNCTION calc.point_sources_in IS 'The emissions of each plant by GNFR sector, in the units of Annex VI.';
