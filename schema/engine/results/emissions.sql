-- Purpose: the emission of each stream, year by year: engine.final_emissions, read from the store.
-- Grain:   stream, year and pollutant. Where no step of the fallback applies there is no row.
-- Rule:    `tonnes` is the measurement, or else the factor (`rate`) times the activity data (`amount`, in the
--          base unit of `dimension`): see engine.tonnes. The joins are so ordered that a filter on the
--          year or on a category spares the work of the others.
CREATE OR REPLACE VIEW engine.emissions AS
SELECT
    s.activity, s.series, s.stream, s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.filled,
    r.pollutant, r.method, r.tier, r.source_type, r.factor, r.factor_unit, r.reference_year, r.reference,
    r.input_table, r.input_id, r.dimension, y.year, quantity.amount,
    engine.tonnes(r.tonnes, r.rate, quantity.amount) AS tonnes,
    a.snap, a.crf, a.nfr, p.province AS plant_province, r.rate, s.data_stream, s.portion, s.fraction,
    engine.is_biogenic_co2(a.crf, r.pollutant, s.fuel_group) AS is_biogenic
FROM engine.packed_runs AS s
LEFT JOIN input.activities AS a ON s.activity = a.activity
LEFT JOIN input.plants AS p ON s.plant = p.plant
CROSS JOIN LATERAL unnest(s.runs) AS r
INNER JOIN engine.years AS y ON y.year BETWEEN r.first_year AND r.last_year
CROSS JOIN LATERAL (
    SELECT s.amounts[engine.year_index(s.year_list, y.year)][array_position(s.dimensions, r.dimension)] AS amount
) AS quantity;
