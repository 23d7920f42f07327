-- Purpose: the emissions of an activity as a whole, for its sheet and for whatever is compared with it.
-- Grain:   activity, pollutant and year; CO2 twice, if some of it `is_biogenic`.
-- Rule:    the fuel groups of engine.totals, added up for the whole country.
CREATE OR REPLACE VIEW engine.activity_totals AS
SELECT
    t.activity, t.pollutant, t.year, engine.is_biogenic_co2(a.crf, t.pollutant, t.fuel_group) AS is_biogenic,
    sum(t.tonnes) AS tonnes
FROM engine.totals AS t
INNER JOIN input.activities AS a ON t.activity = a.activity
GROUP BY t.activity, t.pollutant, t.year, is_biogenic;
