-- Purpose: report.commitments for the public.
-- Grain:   that of report.commitments.
-- Rule:    a total that public_report.nfr hides is hidden here, with all that follows from it.
CREATE OR REPLACE VIEW public_report.commitments AS
SELECT
    c.year, c.pollutant,
    CASE WHEN NOT hidden.base THEN c.base_tonnes END AS base_tonnes,
    CASE WHEN NOT hidden.now THEN c.tonnes END AS tonnes,
    CASE WHEN NOT hidden.base THEN c.ceiling_tonnes END AS ceiling_tonnes,
    c.reduction_pct,
    CASE WHEN NOT (hidden.base OR hidden.now) THEN c.met END AS met,
    c.base_year,
    CASE WHEN NOT (hidden.base OR hidden.now) THEN c.achieved_pct END AS achieved_pct,
    c.total,
    CASE WHEN hidden.base OR hidden.now THEN 'C' END AS notation_key,
    c.rows_not_estimated, c.basis
FROM report.commitments AS c
LEFT JOIN (
    SELECT y.year, h.category, h.item, h.years
    FROM engine.years AS y
    CROSS JOIN LATERAL submissions.hidden_items(y.year || array(SELECT base_year FROM tables.commitments)) AS h
    WHERE h.tree = 'NFR'
) AS h ON (c.year, c.total, c.pollutant) = (h.year, h.category, h.item)
CROSS JOIN LATERAL (
    SELECT (h.years @> c.base_year) IS TRUE AS base, (h.years @> c.year) IS TRUE AS now
) AS hidden;

COMMENT ON VIEW public_report.commitments IS 'report.commitments, with C where a total is hidden.';
COMMENT ON COLUMN public_report.commitments.base_tonnes IS 'The compliance total of the base year.';
COMMENT ON COLUMN public_report.commitments.ceiling_tonnes IS 'base_tonnes, less the reduction.';
COMMENT ON COLUMN public_report.commitments.reduction_pct IS 'The reduction that is required, in per cent.';
COMMENT ON COLUMN public_report.commitments.met IS 'True at or under the ceiling.';
COMMENT ON COLUMN public_report.commitments.base_year IS 'The year that the reduction is counted from.';
COMMENT ON COLUMN public_report.commitments.achieved_pct IS 'The reduction that was reached, in per cent.';
COMMENT ON COLUMN public_report.commitments.total IS 'The row of public_report.nfr that is compared.';
COMMENT ON COLUMN public_report.commitments.rows_not_estimated IS
'How many of the 127 rows are NE, in the year or in the base year, whichever has more.';
COMMENT ON COLUMN public_report.commitments.basis IS 'How both years count road transport: fuel_sold or fuel_used.';
