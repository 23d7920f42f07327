-- Purpose: the live results in the shape in which a submission keeps them.
-- Grain:   that of archive.runs.
-- Rule:    the categories and the territory are fixed with the figures, so that a later reallocation
--          shows as a change.
CREATE OR REPLACE VIEW archive.live_runs AS
SELECT
    s.activity, s.series, s.stream, s.data_stream, s.fraction, s.plant, s.province, s.technology, s.fuel,
    s.fuel_group, s.filled, engine.reported_in(a.crf, 'any other gas', s.fuel_group) AS crf,
    engine.reported_in(a.crf, 'CO2', s.fuel_group) AS co2_crf, a.nfr, s.dimensions, s.year_list, s.amounts,
    CASE
        WHEN i.stream IS NOT NULL THEN array(
            SELECT coalesce(i.shares[array_position(i.years, y.year)], 1) FROM unnest(s.year_list) AS y (year)
        )
    END AS inside,
    array(
        SELECT
            row(
                r.pollutant, r.first_year, r.last_year, r.dimension, r.rate, r.tonnes, r.method, r.tier,
                r.source_type, r.factor, r.factor_unit, r.reference_year, r.reference
            )::archive.run
        FROM unnest(s.runs) AS r
    ) AS runs
FROM engine.packed_runs AS s
INNER JOIN base.reported_activities AS a ON s.activity = a.activity
LEFT JOIN (
    SELECT stream, array_agg(year) AS years, array_agg(share) AS shares
    FROM engine.inside_shares
    GROUP BY stream
) AS i ON s.stream = i.stream;
