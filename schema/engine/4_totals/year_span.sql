-- Purpose: the years that the reports show.
-- Grain:   one row.
-- Rule:    from the first to the last that has activity data, a measurement that counts, a key in
--          place of either, or a recovery. A year missing in between is shown, as keys.
CREATE OR REPLACE VIEW engine.year_span AS
SELECT min(first_year) AS first_year, max(last_year) AS last_year
FROM (
    SELECT first_year, last_year FROM engine.series_span
    UNION ALL
    SELECT min(year), max(year) FROM input.activity_data WHERE notation_key IS NOT NULL
    UNION ALL
    SELECT min(year), max(year) FROM input.measurements WHERE notation_key IS NOT NULL
    UNION ALL
    SELECT min(year), max(year) FROM input.recoveries
) AS spans;
