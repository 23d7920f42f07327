-- Purpose: air pollutants on the EMEP grid.
-- Grain:   year, cell, GNFR sector and pollutant, where there is an emission.
-- Rule:    see engine.grid_in.
CREATE OR REPLACE VIEW report.grid AS
SELECT
    y.year, g.longitude, g.latitude, g.gnfr COLLATE "C" AS gnfr, g.pollutant COLLATE "C" AS pollutant,
    g.tonnes, g.in_total
FROM engine.years AS y
CROSS JOIN LATERAL engine.grid_in(y.year) AS g;

COMMENT ON VIEW report.grid IS
'Air pollutants in cells of 0.1 degrees, by GNFR sector. It is large: filter on the year.';
COMMENT ON COLUMN report.grid.longitude IS 'Degrees east of the cell''s centre. NULL for what cannot be placed.';
COMMENT ON COLUMN report.grid.latitude IS 'Degrees north of the cell''s centre. NULL for what cannot be placed.';
COMMENT ON COLUMN report.grid.in_total IS 'False for the sectors of the memo items.';
