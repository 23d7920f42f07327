-- Purpose: the returns that the totals lack.
-- Grain:   year of the inventory, activity and plant.
-- Rule:    see calc.unanswered. A year that a gap rule fills has data, and is not listed.
CREATE OR REPLACE VIEW report.outstanding AS
SELECT year, activity, plant, last_year
FROM calc.unanswered((SELECT max(year) FROM calc.years))
WHERE NOT filled;

COMMENT ON VIEW report.outstanding IS
'Activities, and plants within them, that have data in one year and neither data nor a key in a later one.';
COMMENT ON COLUMN report.outstanding.last_year IS 'The last year before it for which data was given.';
