-- Purpose: archive.submitted_runs, year by year.
-- Grain:   submission (NULL for the live data), stream, year and pollutant.
-- Rule:    the years are joined, not unpacked, so that a filter on the year skips the others' work.
CREATE OR REPLACE VIEW archive.submitted_emissions AS
SELECT
    r.submission, r.is_live, r.activity, r.stream, r.convention, r.category, r.plant, r.province, r.technology,
    r.fuel, r.fuel_group, y.year, r.pollutant, quantity.amount,
    engine.tonnes(r.tonnes[y.year - r.first_year + 1], r.rate, quantity.amount) AS tonnes,
    r.method, r.tier, r.source_type, r.factor, r.factor_unit, r.reference_year, r.reference, r.filled
FROM archive.submitted_runs AS r
INNER JOIN unnest(array(
    SELECT unnest(years) FROM archive.frozen_years UNION SELECT year FROM engine.years
)) AS y (year) ON y.year BETWEEN r.first_year AND r.last_year
CROSS JOIN LATERAL (SELECT r.amounts[y.year - r.first_year + 1][1] AS amount) AS quantity;
