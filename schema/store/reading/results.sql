-- Purpose: each run, beside the quantities that it multiplies.
-- Grain:   series, pollutant and run of consecutive years with one winner.
-- Rule:    a run is one year with `tonnes`, or else has a `rate` for its `amounts`: see calc.tonnes.
CREATE OR REPLACE VIEW calc.results AS
SELECT
    s.activity, s.series, r.pollutant, r.first_year, s.stream, s.plant, s.province, s.technology,
    s.fuel, s.fuel_group, s.filled, r.method, r.tier, r.source_type, r.factor, r.factor_unit,
    r.reference_year, r.reference, r.input_table, r.input_id, r.dimension, r.rate,
    s.year_list[at.first:at.last] AS year_list,
    s.amounts[at.first:at.last][at.dimension:at.dimension] AS amounts,
    CASE WHEN r.tonnes IS NOT NULL THEN ARRAY[r.tonnes] END AS tonnes, r.last_year,
    s.data_stream, s.portion, s.fraction
FROM calc.runs AS s
CROSS JOIN LATERAL unnest(s.runs) AS r
CROSS JOIN LATERAL (
    SELECT
        calc.place(s.year_list, r.first_year) AS first,
        calc.place(s.year_list, r.last_year) AS last,
        array_position(s.dimensions, r.dimension) AS dimension
) AS at;

COMMENT ON VIEW calc.results IS 'The emissions of each stream and pollutant, by run of years.';
