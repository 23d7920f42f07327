-- Purpose: the results of every frozen submission and of the live data, in one shape.
-- Grain:   submission (NULL for the live data), stream, pollutant and run of years.
-- Rule:    `amounts`, `tonnes` and `inside` go year by year with `year_list`: see engine.tonnes. Release
--          0.2.0 split no stream and left no territory out.
CREATE OR REPLACE VIEW archive.submitted_runs AS
SELECT
    r.submission, FALSE AS is_live, r.activity, r.stream, r.stream AS data_stream, 1::double precision AS fraction,
    r.plant, r.province, r.technology, r.fuel, f.fuel_group, r.filled, r.pollutant, r.convention, r.category,
    r.method, r.tier, r.source_type, r.factor, r.factor_unit, r.reference_year, r.reference, r.dimension,
    r.rate, r.first_year, r.year_list[cardinality(r.year_list)] AS last_year, r.year_list, r.amounts, r.tonnes,
    NULL::double precision[] AS inside
FROM archive.results AS r
LEFT JOIN ref.fuels AS f ON r.fuel = f.fuel
UNION ALL
SELECT
    s.submission, s.is_live, s.activity, s.stream, s.data_stream, s.fraction,
    s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.filled, r.pollutant, p.convention,
    CASE WHEN p.convention = 'NFR' THEN s.nfr WHEN r.pollutant = 'CO2' THEN s.co2_crf ELSE s.crf END AS category,
    r.method, r.tier, r.source_type, r.factor, r.factor_unit, r.reference_year, r.reference, r.dimension,
    r.rate, r.first_year, r.last_year, s.year_list[at.first:at.last] AS year_list,
    s.amounts[at.first:at.last][at.dimension:at.dimension] AS amounts,
    CASE WHEN r.tonnes IS NOT NULL THEN ARRAY[r.tonnes] END AS tonnes,
    CASE WHEN p.convention = 'NFR' THEN s.inside[at.first:at.last] END AS inside
FROM (
    SELECT FALSE AS is_live, * FROM archive.runs
    UNION ALL
    SELECT TRUE AS is_live, NULL AS submission, * FROM archive.live_runs
) AS s
CROSS JOIN LATERAL unnest(s.runs) AS r
INNER JOIN ref.pollutants AS p ON r.pollutant = p.pollutant
CROSS JOIN LATERAL (
    SELECT
        engine.year_index(s.year_list, r.first_year) AS first,
        engine.year_index(s.year_list, r.last_year) AS last,
        array_position(s.dimensions, r.dimension) AS dimension
) AS at;
