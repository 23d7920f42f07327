-- Purpose: find totals of activity data that contradict each other.
-- Grain:   offending row.
-- Rule:    t and GJ of one stream and year are one quantity, so they agree on includes_plants and on total_of.
--          A fuel group has one total in one place: a second would lose the same plants again.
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
WHERE total.includes_plants AND NOT other.includes_plants AND other.value IS NOT NULL
UNION ALL
SELECT
    other.source_id, other.source_row, 'total_of' AS column_name, other.total_of AS found,
    format(
        '%s in %s has a total of the fuel group already, under %s in %s',
        total.activity, total.year, total.fuel, total.unit
    ) AS message
FROM input.activity_data AS total
INNER JOIN input.activity_data AS other
    ON
        (total.activity, total.year) = (other.activity, other.year)
        AND coalesce(total.technology, '') = coalesce(other.technology, '')
        AND coalesce(total.province = other.province, TRUE)
INNER JOIN ref.fuels AS a ON total.fuel = a.fuel
INNER JOIN ref.fuels AS b ON other.fuel = b.fuel AND a.fuel_group = b.fuel_group
WHERE
    total.includes_plants AND other.includes_plants AND total.total_of = 'fuel_group'
    AND CASE other.total_of WHEN 'fuel' THEN total.stream = other.stream ELSE total.fuel < other.fuel END;
