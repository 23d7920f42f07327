-- Purpose: find a quantity that is a total in one unit and not in another.
-- Grain:   offending row.
-- Rule:    t and GJ of one stream and year are one quantity, so they agree on includes_plants.
CREATE OR REPLACE VIEW base.half_totals AS
SELECT
    other.source_id, other.source_row, 'includes_plants' AS column_name, 'no' AS found,
    format(
        '%s in %s includes the plants in %s but not in %s',
        total.activity, total.year, total.unit, other.unit
    ) AS message
FROM input.activity_data AS total
INNER JOIN input.activity_data AS other
    ON (total.activity, total.stream, total.year) = (other.activity, other.stream, other.year)
WHERE total.includes_plants AND NOT other.includes_plants AND other.value IS NOT NULL;
