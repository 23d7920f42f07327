-- Purpose: one year of Annex VI, as cells.
-- Grain:   sector (the category), plant (the part) and item.
-- Rule:    nothing is computed here.
CREATE OR REPLACE FUNCTION tables.point_source_cells(of_year integer)
RETURNS TABLE (category text, part text, item text, value double precision, text text)
LANGUAGE plpgsql STABLE ROWS 10000
AS $$
BEGIN
    RETURN QUERY
    WITH figures AS (
        SELECT * FROM tables.point_source_figures WHERE year = of_year
    )

    SELECT f.gnfr, f.plant, f.pollutant, f.value, NULL FROM figures AS f
    UNION ALL
    SELECT f.gnfr, l.plant, l.item, l.value, l.text
    FROM (SELECT DISTINCT plant, gnfr FROM figures) AS f
    INNER JOIN tables.point_source_label_cells AS l ON f.plant = l.plant;
END
$$;
