-- Purpose: the columns of Annex VI that describe a plant, as cells.
-- Grain:   plant and item, where it is known.
-- Rule:    they stand in each row, and so in each year and GNFR sector, in which the plant has a figure.
CREATE OR REPLACE VIEW tables.point_source_label_cells AS
SELECT p.plant, cell.item, cell.value, cell.text
FROM tables.point_source_labels AS p
CROSS JOIN
    LATERAL (
        VALUES
        ('name', NULL, p.name), ('facility_id', NULL, p.facility_id), ('height_class', p.height_class, NULL),
        ('longitude', p.longitude, NULL), ('latitude', p.latitude, NULL)
    ) AS cell (item, value, text)
WHERE num_nonnulls(cell.value, cell.text) > 0;
