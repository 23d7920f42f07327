-- Purpose: Annex VI, as cells, from one year to another.
-- Grain:   that of report.official_cells.
-- Rule:    nothing is computed here.
CREATE OR REPLACE FUNCTION calc.point_source_cells(from_year integer, to_year integer)
RETURNS TABLE (official_table text, year integer, category text, part text, item text, value float8, text text)
LANGUAGE plpgsql STABLE ROWS 10000
AS $$
BEGIN
    RETURN QUERY
    SELECT 'Annex VI', s.year, s.gnfr, p.plant, cell.item, cell.value, cell.text
    FROM calc.point_sources_in(from_year, to_year) AS s
    INNER JOIN calc.point_source_labels AS p ON s.plant = p.plant
    CROSS JOIN LATERAL (
        SELECT
            unnest('{name, facility_id, height_class, longitude, latitude}' || s.pollutants) AS item,
            unnest(ARRAY[NULL, NULL, p.height_class, p.longitude, p.latitude] || s.figures) AS value,
            unnest(ARRAY[p.name, p.facility_id]) AS text
    ) AS cell
    WHERE num_nonnulls(cell.value, cell.text) > 0;
END
$$;

COMMENT ON FUNCTION calc.point_source_cells IS 'The cells of Annex VI.';
