-- Purpose: calc.year_span as rows, which is what the reports join to.
-- Grain:   year.
-- Rule:    through an array, so that it is worked out once however the view is joined.
CREATE OR REPLACE VIEW calc.years AS
SELECT year
FROM unnest(array(SELECT generate_series(first_year, last_year) FROM calc.year_span)) AS years (year);

COMMENT ON VIEW calc.years IS 'The years of the inventory.';
