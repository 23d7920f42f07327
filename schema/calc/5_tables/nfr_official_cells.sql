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
SELECT 'Annex VI', year, gnfr, plant, cell.item, cell.value, cell.text
FROM (
    SELECT *, row_number() OVER (PARTITION BY year, gnfr, plant) = 1 AS is_first
    FROM report.point_sources
) AS s
CROSS JOIN
    LATERAL (
        VALUES
        (s.pollutant, s.value, NULL), ('name', NULL, s.name), ('facility_id', NULL, s.facility_id),
        ('height_class', s.height_class, NULL),
        ('longitude', s.longitude, NULL), ('latitude', s.latitude, NULL)
    ) AS cell (item, value, text)
WHERE (s.is_first OR cell.item = s.pollutant) AND num_nonnulls(cell.value, cell.text) > 0;

COMMENT ON VIEW calc.nfr_official_cells IS 'The cells of Annex I and Annex VI.';
