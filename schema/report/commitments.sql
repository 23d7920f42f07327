-- Purpose: whether the commitments to reduce air pollutants are met.
-- Grain:   year of the inventory and pollutant, where a commitment is in force.
-- Rule:    see tables.compliance_in. Twelve digits are compared, so that rounding decides nothing.
CREATE OR REPLACE VIEW report.commitments AS
SELECT
    y.year, c.pollutant COLLATE "C" AS pollutant, c.base_tonnes::double precision AS base_tonnes,
    c.tonnes::double precision AS tonnes, c.ceiling_tonnes::double precision AS ceiling_tonnes,
    c.reduction_pct, c.tonnes - c.ceiling_tonnes <= 1e-12 * abs(c.ceiling_tonnes) AS met, c.base_year,
    (100 - 100 * c.tonnes / nullif(c.base_tonnes, 0))::double precision AS achieved_pct, c.total
FROM engine.years AS y
CROSS JOIN LATERAL tables.compliance_in(y.year) AS c;

COMMENT ON VIEW report.commitments IS 'Each year''s compliance total, against the reduction from the base year.';
COMMENT ON COLUMN report.commitments.base_tonnes IS 'The compliance total of the base year.';
COMMENT ON COLUMN report.commitments.ceiling_tonnes IS 'base_tonnes, less the reduction.';
COMMENT ON COLUMN report.commitments.reduction_pct IS 'The reduction that is required, in per cent.';
COMMENT ON COLUMN report.commitments.met IS 'True at or under the ceiling. NULL if either year has no number.';
COMMENT ON COLUMN report.commitments.achieved_pct IS 'The reduction that was reached, in per cent.';
COMMENT ON COLUMN report.commitments.total IS 'The row of report.nfr that is compared.';
