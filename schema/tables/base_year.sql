-- Purpose: the year that trends start from.
-- Grain:   one row.
-- Rule:    the setting base_year, else 1990; or the inventory's first year, if that is later.
CREATE OR REPLACE VIEW tables.base_year AS
SELECT greatest(
    coalesce((SELECT value::integer FROM input.settings WHERE setting = 'base_year'), 1990),
    (SELECT min(year) FROM engine.years)
) AS year;
