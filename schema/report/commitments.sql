-- Purpose: whether the commitments to reduce air pollutants are met.
-- Grain:   year of the inventory and pollutant, where a commitment is in force.
-- Rule:    see tables.compliance_in.
CREATE OR REPLACE VIEW report.commitments AS
SELECT
    y.year, c.pollutant COLLATE "C" AS pollutant, c.base_tonnes::double precision AS base_tonnes,
    c.tonnes::double precision AS tonnes, c.ceiling_tonnes::double precision AS ceiling_tonnes,
    c.reduction_pct, c.met, c.base_year,
    (100 - 100 * c.tonnes / nullif(c.base_tonnes, 0))::double precision AS achieved_pct, c.total,
    c.rows_not_estimated, c.basis
FROM engine.years AS y
CROSS JOIN LATERAL tables.compliance_in(y.year) AS c;

COMMENT ON VIEW report.commitments IS 'Each year''s compliance total, against the reduction from the base year.';
COMMENT ON COLUMN report.commitments.base_tonnes IS 'The compliance total of the base year.';
COMMENT ON COLUMN report.commitments.ceiling_tonnes IS 'base_tonnes, less the reduction.';
COMMENT ON COLUMN report.commitments.reduction_pct IS 'The reduction that is required, in per cent.';
COMMENT ON COLUMN report.commitments.met IS
'True at or under the ceiling. NULL if either year has no number, or NE in over half of its rows.';
COMMENT ON COLUMN report.commitments.achieved_pct IS 'The reduction that was reached, in per cent.';
COMMENT ON COLUMN report.commitments.total IS 'The row of report.nfr that is compared.';
COMMENT ON COLUMN report.commitments.rows_not_estimated IS
'How many of the 127 rows are NE, in the year or in the base year, whichever has more.';
COMMENT ON COLUMN report.commitments.basis IS 'How both years count road transport: fuel_sold or fuel_used.';
