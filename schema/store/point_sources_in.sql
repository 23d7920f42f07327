-- Purpose: the figures of Annex VI in one year: each plant's streams in a GNFR sector, added up.
-- Grain:   plant, sector and pollutant (calc.point_source_pollutants).
-- Rule:    grouping by hash keeps the order of calc.point_source_runs.
CREATE OR REPLACE FUNCTION calc.point_sources_in(of_year integer)
RETURNS TABLE (plant text, gnfr text, pollutant text, value double precision)
LANGUAGE plpgsql STABLE ROWS 10000 SET enable_hashagg = on
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    SELECT plant, gnfr, pollutant, store.rounded(sums.tonnes * p.per_tonne)
    FROM (
        SELECT
            s.plant, s.gnfr, r.pollutant,
            sum(calc.tonnes(
                r.tonnes, r.rate, s.amounts[calc.place(s.year_list, of_year)][array_position(s.dimensions, r.dimension)]
            )) AS tonnes
        FROM calc.point_source_runs AS s
        CROSS JOIN LATERAL unnest(s.runs) AS r
        WHERE of_year BETWEEN r.first_year AND r.last_year
        GROUP BY s.plant, s.gnfr, r.pollutant
    ) AS sums
    INNER JOIN calc.point_source_pollutants AS p USING (pollutant);
END
$$;

COMMENT ON FUNCTION calc.point_sources_in IS 'The emissions of each plant by GNFR sector, in the units of Annex VI.';
