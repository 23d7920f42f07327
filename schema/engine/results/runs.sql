-- Purpose: the emissions, for a rule that asks about periods and not about single years.
-- Grain:   series, pollutant and run of consecutive years with one winner.
-- Rule:    a run is one year with `tonnes`, or else has a `rate`: see engine.tonnes. `amount` is the activity
--          data of its first year in `dimension`, and `preferred_amount` that in the series' preferred one.
CREATE OR REPLACE VIEW engine.runs AS
SELECT
    s.activity, s.series, s.stream, s.data_stream, s.plant, s.province, s.technology, s.fuel, s.fuel_group, r.*,
    s.dimensions[1] AS preferred_dimension, s.amounts[at.year][1] AS preferred_amount,
    s.amounts[at.year][array_position(s.dimensions, r.dimension)] AS amount, 0 < any(s.amounts) AS is_above_zero
FROM engine.packed_runs AS s
CROSS JOIN LATERAL unnest(s.runs) AS r
CROSS JOIN LATERAL (SELECT engine.year_index(s.year_list, r.first_year) AS year) AS at;
