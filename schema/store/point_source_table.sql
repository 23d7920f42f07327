-- Purpose: calc.point_source_emissions, quick for all years.
-- Grain:   that of calc.point_source_emissions.
-- Rule:    plant by plant, since a thousand small sums take a third of the time of one large one. ORDER BY
--          keeps them apart, and unlike OFFSET lets a filter on the year through. While any activity is
--          stale, all plants at once, so that it is not computed again for each.
CREATE OR REPLACE VIEW calc.point_source_table AS
SELECT e.year, p.plant, e.gnfr, e.pollutant, e.value, e.unit
FROM input.plants AS p
CROSS JOIN LATERAL (SELECT * FROM calc.point_source_emissions WHERE plant = p.plant ORDER BY plant) AS e
WHERE NOT EXISTS (SELECT FROM store.stale)
UNION ALL
SELECT year, plant, gnfr, pollutant, value, unit
FROM calc.point_source_emissions
WHERE EXISTS (SELECT FROM store.stale);

COMMENT ON VIEW calc.point_source_table IS 'The rows of calc.point_source_emissions.';
