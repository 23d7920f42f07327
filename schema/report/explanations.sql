-- Purpose: why a figure is what it is.
-- Grain:   stream, year, pollutant and line.
-- Rule:    see review.explain. It is worked out for each activity and year, so filter on those.
CREATE OR REPLACE VIEW report.explanations AS
SELECT
    a.activity, a.crf, a.nfr, line.plant, line.province, line.technology, line.fuel, y.year,
    line.pollutant, line.role, line.method, line.tonnes, line.detail, line.reason, line.reference,
    line.file, line.sheet, line.file_row, line.load,
    array_position('{result, used, input, lost}', line.role) * 1000000 + line.rank AS line_order,
    line.fuel_group, line.portion, line.is_routine
FROM input.activities AS a
CROSS JOIN engine.years AS y
CROSS JOIN LATERAL (
    SELECT * FROM review.explain(a.activity, y.year)
    UNION ALL
    SELECT * FROM review.explain_stored(a.activity, y.year)
) AS line;

COMMENT ON VIEW report.explanations IS
'The arithmetic of each emission, its inputs, and the candidates that lost. Filter on activity and year.';
COMMENT ON COLUMN report.explanations.role IS 'result, used (the winning candidate), input or lost.';
COMMENT ON COLUMN report.explanations.detail IS 'The arithmetic, the input or the candidate, in words.';
COMMENT ON COLUMN report.explanations.reason IS 'Why a candidate lost, or an input was not used.';
COMMENT ON COLUMN report.explanations.line_order IS 'Sorts the lines of one figure.';
COMMENT ON COLUMN report.explanations.portion IS
'biogenic (that part of a mixed fuel), fossil (such a figure with no activity data) or stored (captured CO2).';
COMMENT ON COLUMN report.explanations.is_routine IS
'True for a line with no bearing on the figure, which `tierfall explain` prints only with --all.';
