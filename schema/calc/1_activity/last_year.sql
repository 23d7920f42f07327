-- Purpose: how far a series can be carried forward if nothing else ends it.
-- Grain:   one row.
-- Rule:    the last year for which anything at all was given.
CREATE OR REPLACE VIEW calc.last_year AS
SELECT greatest(
    (SELECT max(year) FROM input.activity_data),
    (SELECT max(year) FROM input.measurements WHERE quality <> 'rejected')
)::integer AS year;

COMMENT ON VIEW calc.last_year IS 'The last year that has activity data or a measurement.';
