-- Purpose: calc.candidates_of for every activity, for the checks.
-- Grain:   series, pollutant and candidate.
-- Rule:    it is worked out for each activity, so filter on that.
CREATE OR REPLACE VIEW calc.candidates AS
SELECT a.activity, c.*
FROM input.activities AS a
CROSS JOIN LATERAL calc.candidates_of(a.activity) AS c;

COMMENT ON VIEW calc.candidates IS 'The candidates of every activity.';
