-- Purpose: what a public page about one activity must not show.
-- Grain:   activity, year and item: a pollutant, `consumption` or `production`.
-- Rule:    an item is hidden if any of its streams is.
CREATE OR REPLACE VIEW calc.hidden_activities AS
SELECT DISTINCT activity, year, pollutant AS item FROM calc.whole(NULL::calc.hidden_streams);

COMMENT ON VIEW calc.hidden_activities IS 'The figures of each activity that public output hides.';
