-- Purpose: the unit in which the official tables give each pollutant.
-- Grain:   pollutant.
-- Rule:    a figure in tonnes times per_tonne is in that unit.
CREATE OR REPLACE VIEW base.reporting_units AS
SELECT p.pollutant, p.convention, p.unit_label, trim_scale(1 / u.scale::numeric) AS per_tonne
FROM ref.pollutants AS p
INNER JOIN ref.units AS u ON p.unit = u.unit
OFFSET 0;  -- divide once for each pollutant, not for each cell
