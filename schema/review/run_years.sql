-- Purpose: the emissions, for a check that reads all the years of a few streams or pollutants.
-- Grain:   stream, year and pollutant, as in calc.emissions.
-- Rule:    the runs are filtered first, and only those that remain are spread over their years.
CREATE OR REPLACE VIEW calc.run_years AS
SELECT
    activity, series, stream, data_stream, plant, province, technology, fuel, fuel_group, pollutant, method,
    rate, first_year, last_year, year, calc.tonnes(tonnes[1], rate, amount) AS tonnes
FROM (SELECT *, unnest(year_list) AS year, unnest(amounts) AS amount FROM calc.results) AS spread;

COMMENT ON VIEW calc.run_years IS 'calc.emissions, quick to filter on anything but the year.';
