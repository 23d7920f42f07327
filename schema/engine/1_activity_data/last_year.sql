-- Purpose: how far a series can be carried forward if nothing else ends it.
-- Grain:   one row.
-- Rule:    the last year for which anything at all was given.
CREATE OR REPLACE VIEW engine.last_year AS
SELECT greatest(
    (SELECT max(year) FROM input.activity_data),
    (SELECT max(year) FROM input.measurements WHERE quality <> 'rejected')
)::integer AS year;
