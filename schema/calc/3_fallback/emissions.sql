-- Purpose: the results, unpacked.
-- Grain:   stream, year and pollutant. Where no step of the fallback applies there is no row.
-- Rule:    `amount` is the activity data behind the figure, in the base unit of `dimension`. Codes
--          are joined before the years are unpacked, so that a filter on them skips that work.
CREATE OR REPLACE VIEW calc.emissions AS
WITH yearly AS (
    SELECT
        r.activity, r.series, r.stream, r.plant, r.province, r.technology, r.fuel, r.fuel_group,
        r.filled, r.pollutant, r.method, r.tier, r.source_type, r.factor, r.factor_unit,
        r.reference_year, r.reference, r.input_table, r.input_id, r.dimension, r.rate,
        a.snap, a.crf, a.nfr, p.province AS plant_province,
        unnest(r.year_list) AS year, unnest(r.amounts) AS amount, unnest(r.tonnes) AS mass
    FROM calc.results AS r
    LEFT JOIN input.activities AS a ON r.activity = a.activity
    LEFT JOIN input.plants AS p ON r.plant = p.plant
)

SELECT
    activity, series, stream, plant, province, technology, fuel, fuel_group, filled, pollutant,
    method, tier, source_type, factor, factor_unit, reference_year, reference, input_table,
    input_id, dimension, year, amount, calc.tonnes(mass, rate, amount) AS tonnes,
    snap, crf, nfr, plant_province
FROM yearly;

COMMENT ON VIEW calc.emissions IS 'The emission of each stream, year and pollutant.';
