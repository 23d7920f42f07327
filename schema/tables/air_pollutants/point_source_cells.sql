-- Purpose: a span of years of Annex VI, as cells.
-- Grain:   year, sector (the category), plant (the part) and item.
-- Rule:    nothing is computed here.
CREATE OR REPLACE FUNCTION tables.point_source_cells(since integer, until integer)
RETURNS TABLE (year integer, category text, part text, item text, value double precision, text text)
LANGUAGE plpgsql STABLE ROWS 10000
AS $$
BEGIN
    RETURN QUERY
    WITH figures AS (
        SELECT * FROM tables.point_source_figures(since, until)
    )

    SELECT f.year, f.gnfr, f.plant, f.pollutant, f.value, NULL FROM figures AS f
    UNION ALL
    SELECT f.year, f.gnfr, l.plant, l.item, l.value, l.text
    FROM (SELECT DISTINCT figures.year, plant, gnfr FROM figures) AS f
    INNER JOIN tables.point_source_label_cells AS l ON f.plant = l.plant;
END
$$;
