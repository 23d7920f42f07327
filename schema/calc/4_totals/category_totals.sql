-- Purpose: calc.category_sums, unpacked.
-- Grain:   activity, pollutant, fuel group and year.
-- Rule:    see calc.category_sums.
CREATE OR REPLACE VIEW calc.category_totals AS
SELECT
    activity, convention, pollutant, fuel_group, unnest(year_list) AS year, unnest(tonnes) AS tonnes,
    category, burned_in, in_total
FROM calc.category_sums;

COMMENT ON VIEW calc.category_totals IS 'Activity totals with the category that reports them.';
