-- Purpose: find gross energy that cannot be made net.
-- Grain:   offending row.
-- Rule:    the fuel needs a net_to_gross for that year: the plant's, the national one or a default.
CREATE OR REPLACE VIEW base.unconverted_gross AS
SELECT
    d.source_id, d.source_row, 'unit' AS column_name, d.unit AS found,
    format(
        '%s is gross energy, and %s has no net_to_gross for %s: give one in fuel_properties, or give net energy',
        d.unit, coalesce(d.fuel, 'a row with no fuel'), d.year
    ) AS message
FROM input.activity_data AS d
WHERE
    d.dimension = 'gross_energy' AND d.value IS NOT NULL
    AND NOT EXISTS (
        SELECT FROM input.fuel_properties AS p
        WHERE
            p.fuel = d.fuel AND base.covers(p.plant, d.plant) AND p.net_to_gross IS NOT NULL
            AND input.period(p.from_year, p.to_year) @> d.year::integer
    );
