-- Purpose: the annexes of the air pollutant submission, as cells.
-- Grain:   that of report.official_cells.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW calc.nfr_official_cells AS
SELECT
    'Annex I' AS official_table, year, nfr AS category, '' COLLATE "C" AS part, pollutant AS item,
    value, notation_key AS text
FROM report.nfr
UNION ALL
SELECT 'Annex I', year, nfr, '', item, value, text
FROM report.nfr_activity
WHERE num_nonnulls(value, text) > 0
UNION ALL
SELECT 'Annex VI', s.year, s.gnfr, s.plant, cell.item, cell.value, cell.text
FROM (
    SELECT year, gnfr, plant, array_agg(pollutant) AS pollutants, array_agg(value) AS figures
    FROM calc.point_source_table
    GROUP BY year, gnfr, plant
) AS s
INNER JOIN calc.point_source_labels AS p ON s.plant = p.plant
CROSS JOIN
    LATERAL (
        SELECT unnest(s.pollutants) AS item, unnest(s.figures) AS value, NULL AS text
        UNION ALL
        VALUES
        ('name', NULL::double precision, p.name), ('facility_id', NULL, p.facility_id),
        ('height_class', p.height_class, NULL), ('longitude', p.longitude, NULL), ('latitude', p.latitude, NULL)
    ) AS cell
WHERE num_nonnulls(cell.value, cell.text) > 0;

COMMENT ON VIEW calc.nfr_official_cells IS 'The cells of Annex I and Annex VI.';
