-- Purpose: the returns that the totals lack.
-- Grain:   year of the inventory, activity and plant.
-- Rule:    see review.missing_returns. A year that a gap rule fills has data, and is not listed.
CREATE OR REPLACE VIEW report.outstanding AS
SELECT year, activity, plant, last_year
FROM review.missing_returns((SELECT max(year) FROM engine.years))
WHERE NOT filled;

COMMENT ON VIEW report.outstanding IS
'Activities, and plants within them, that have data in one year and neither data nor a key in a later one.';
COMMENT ON COLUMN report.outstanding.last_year IS 'The last year before it for which data was given.';
