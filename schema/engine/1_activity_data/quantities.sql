-- Purpose: the quantities that factors multiply, for one activity.
-- Grain:   stream, year and dimension.
-- Rule:    a row with includes_plants is a total. The plants' quantities for the same technology,
--          fuel and year (and province, for a provincial total) are subtracted in each unit that
--          the total is given in, and its other dimensions follow from the remainder.
CREATE OR REPLACE FUNCTION engine.quantities(of_activity text)
RETURNS TABLE (
    stream bigint, plant text, province text, technology text, fuel text, year integer,
    dimension text, amount double precision, filled text,
    origin text, given double precision, plants double precision, input_id bigint
)
LANGUAGE sql STABLE
AS $$
    WITH gross AS (
        SELECT
            stream, plant, province, technology, fuel, year, includes_plants, dimension, origin,
            given, conversion, NULL AS filled, input_id
        FROM engine.given_quantities
        WHERE activity = of_activity
        UNION ALL
        SELECT
            stream, plant, province, technology, fuel, year, includes_plants, dimension, dimension,
            amount, 1, filled, rule_id
        FROM engine.filled_quantities
        WHERE
            activity = of_activity
            AND EXISTS (SELECT FROM input.gap_rules WHERE activity = of_activity)
    ),

    inside AS (
        SELECT
            total.stream, total.year, total.dimension,
            sum((part.given * part.conversion)::numeric)::double precision AS plants
        FROM gross AS total
        INNER JOIN gross AS part
            ON
                (total.year, total.origin) = (part.year, part.dimension)
                AND coalesce(total.technology, '') = coalesce(part.technology, '')
                AND coalesce(total.fuel, '') = coalesce(part.fuel, '')
        WHERE
            total.includes_plants AND part.plant IS NOT NULL
            AND base.covers(
                total.province, (SELECT province FROM input.plants WHERE plant = part.plant)
            )
        GROUP BY total.stream, total.year, total.dimension
    )

    SELECT
        stream, plant, province, technology, fuel, year, dimension,
        base.remainder(given, plants) * conversion, filled, origin, given, plants, input_id
    FROM gross
    LEFT JOIN inside USING (stream, year, dimension);
$$;
