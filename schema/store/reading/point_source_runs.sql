-- Purpose: the series of calc.runs that Annex VI adds up.
-- Grain:   series of a plant that it lists (calc.point_source_labels), with its GNFR sector.
-- Rule:    as in calc.compute_sums, the streams come in a fixed order, and so give the same digits.
CREATE OR REPLACE VIEW calc.point_source_runs AS
SELECT s.plant, c.gnfr, s.dimensions, s.year_list, s.amounts, s.runs
FROM calc.runs AS s
INNER JOIN calc.reported_activities AS a ON s.activity = a.activity
INNER JOIN ref.categories AS c ON a.nfr = c.nfr
WHERE s.plant IN (SELECT plant FROM calc.point_source_labels) AND c.gnfr IS NOT NULL
ORDER BY s.stream;

COMMENT ON VIEW calc.point_source_runs IS 'The runs of the plants, in the order in which they are added.';
