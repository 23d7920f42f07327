-- Purpose: the figures of Annex VI in a span of years.
-- Grain:   year, plant within the EMEP area, sector and pollutant of that annex.
-- Rule:    engine.plant_totals, in the units of the template.
CREATE OR REPLACE FUNCTION tables.point_source_figures(since integer, until integer)
RETURNS TABLE (year integer, plant text, gnfr text, pollutant text, value double precision)
LANGUAGE plpgsql STABLE ROWS 10000
AS $$
BEGIN
    RETURN QUERY
    SELECT t.year, t.plant, t.gnfr, t.pollutant, base.rounded(t.tonnes * p.per_tonne::double precision)
    FROM engine.plant_totals(since, until, ARRAY(SELECT q.pollutant FROM tables.point_source_pollutants AS q)) AS t
    INNER JOIN tables.point_source_pollutants AS p ON t.pollutant = p.pollutant
    WHERE t.plant IN (SELECT l.plant FROM tables.point_source_labels AS l);
END
$$;
