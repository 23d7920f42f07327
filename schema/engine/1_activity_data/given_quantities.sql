-- Purpose: the activity data in base units, with each fuel in every dimension that can be known.
-- Grain:   stream, year and dimension.
-- Rule:    fuel in t and in GJ is one quantity in two units, and a given figure always stands. A
--          dimension that is not given comes from one that is (`origin`; mass first), through the
--          calorific value or the density. The quantity is given * conversion. Gross energy is made
--          net first, and is not used beside a net figure.
CREATE OR REPLACE VIEW engine.given_quantities AS
WITH given AS (
    SELECT
        d.id, d.activity, d.stream, d.plant, d.province, d.technology, d.fuel, d.year::integer AS year,
        d.includes_plants, d.total_of, d.dimension = 'gross_energy' AS gross,
        CASE d.dimension WHEN 'gross_energy' THEN 'energy' ELSE d.dimension END AS dimension,
        d.value * u.scale * CASE
            WHEN d.dimension = 'gross_energy'
                THEN (
                    SELECT p.value FROM engine.fuel_properties AS p
                    WHERE
                        (p.activity, p.stream, p.property) = (d.activity, d.stream, 'net_to_gross')
                        AND p.years @> d.year::integer
                )
            ELSE 1
        END AS amount
    FROM input.activity_data AS d
    INNER JOIN ref.units AS u ON d.unit = u.unit
    WHERE d.value IS NOT NULL
)

SELECT DISTINCT ON (d.activity, d.stream, d.year, wanted.dimension)
    d.activity, d.stream, d.plant, d.province, d.technology, d.fuel, d.year, d.includes_plants, d.total_of,
    wanted.dimension,
    d.dimension AS origin,
    d.amount AS given,
    wanted.conversion,
    d.id AS input_id
FROM given AS d
LEFT JOIN engine.fuel_properties AS ncv
    ON
        (d.activity, d.stream) = (ncv.activity, ncv.stream)
        AND ncv.property = 'ncv_gj_per_t' AND ncv.years @> d.year
LEFT JOIN engine.fuel_properties AS density
    ON
        (d.activity, d.stream) = (density.activity, density.stream)
        AND density.property = 'density_kg_per_m3' AND density.years @> d.year
CROSS JOIN
    LATERAL (
        SELECT
            CASE d.dimension
                WHEN 'mass' THEN 1
                WHEN 'energy' THEN 1 / ncv.value
                WHEN 'volume' THEN density.value / 1000
            END AS tonnes
    ) AS per_unit
CROSS JOIN
    LATERAL (
        SELECT d.dimension, 1 AS conversion
        UNION ALL
        SELECT nullif('mass', d.dimension), per_unit.tonnes
        UNION ALL
        SELECT nullif('energy', d.dimension), per_unit.tonnes * ncv.value
        UNION ALL
        SELECT nullif('volume', d.dimension), per_unit.tonnes * 1000 / density.value
    ) AS wanted
WHERE wanted.dimension IS NOT NULL AND wanted.conversion IS NOT NULL
ORDER BY
    d.activity ASC, d.stream ASC, d.year ASC, wanted.dimension ASC,
    wanted.dimension = d.dimension DESC, d.dimension = 'mass' DESC, d.dimension ASC, d.gross ASC;
