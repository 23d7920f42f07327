-- Purpose: the IPCC's Approach 1 table.
-- Grain:   year, convention, category, pollutant and fuel group.
-- Rule:    see tables.uncertainty.
CREATE OR REPLACE VIEW report.uncertainty AS
SELECT * FROM tables.uncertainty;

COMMENT ON VIEW report.uncertainty IS
'Approach 1 by category, gas and fuel group. A figure given for a parent makes one row of all that it serves.';
COMMENT ON COLUMN report.uncertainty.activity_pct IS 'Of the activity data. NULL if no figure is given.';
COMMENT ON COLUMN report.uncertainty.factor_pct IS 'Of the emission factor.';
COMMENT ON COLUMN report.uncertainty.combined_pct IS 'Of the emission.';
COMMENT ON COLUMN report.uncertainty.pct_of_total IS 'That uncertainty in per cent of the national total.';
COMMENT ON COLUMN report.uncertainty.type_a IS 'Type A sensitivity, with its sign.';
COMMENT ON COLUMN report.uncertainty.type_b IS 'Type B sensitivity.';
COMMENT ON COLUMN report.uncertainty.trend_from_factor_pct IS 'Points of the trend, from the factor.';
COMMENT ON COLUMN report.uncertainty.trend_from_activity_pct IS 'Points of the trend, from the activity data.';
COMMENT ON COLUMN report.uncertainty.trend_pct IS 'Points of the trend, from both.';
COMMENT ON COLUMN report.uncertainty.serves IS 'The categories in the group.';
