-- Purpose: the quantities that factors multiply, for one activity.
-- Grain:   stream, year and dimension.
-- Rule:    a row with includes_plants is a total. The plants' quantities for the same technology,
--          fuel and year (and province, for a provincial total) are subtracted in each unit that
--          the total is given in, and its other dimensions follow from the remainder. A total of a
--          fuel group also loses the energy of the group's other fuels, unless they have totals of their own.
--          `plant_streams` are the streams that came off it.
CREATE OR REPLACE FUNCTION engine.quantities(of_activity text)
RETURNS TABLE (
    stream bigint, plant text, province text, technology text, fuel text, year integer,
    dimension text, amount double precision, filled text,
    origin text, given double precision, plants double precision, input_id bigint, plant_streams bigint[]
)
LANGUAGE sql STABLE
AS $$
    WITH gross AS (
        SELECT
            stream, plant, province, technology, fuel, year, includes_plants, total_of, dimension, origin,
            given, conversion, NULL AS filled, input_id
        FROM engine.given_quantities
        WHERE activity = of_activity
        UNION ALL
        SELECT
            stream, plant, province, technology, fuel, year, includes_plants, total_of, dimension, dimension,
            amount, 1, filled, rule_id
        FROM engine.filled_quantities
        WHERE
            activity = of_activity
            AND EXISTS (SELECT FROM input.gap_rules WHERE activity = of_activity)
    ),

    parts AS (
        SELECT total.stream, total.year, total.dimension, part.stream AS part, part.given * part.conversion AS amount
        FROM gross AS total
        INNER JOIN gross AS part
            ON
                (total.year, total.origin) = (part.year, part.dimension)
                AND coalesce(total.technology, '') = coalesce(part.technology, '')
                AND coalesce(total.fuel, '') = coalesce(part.fuel, '')
        WHERE
            total.includes_plants AND part.plant IS NOT NULL
            AND base.covers(total.province, (SELECT province FROM input.plants WHERE plant = part.plant))
        UNION ALL
        SELECT
            total.stream, total.year, total.dimension, part.stream,
            part.given * part.conversion
            * CASE total.origin WHEN 'energy' THEN 1 ELSE total.given / nullif(energy.given * energy.conversion, 0) END
        FROM gross AS total
        INNER JOIN gross AS energy ON (total.stream, total.year, 'energy') = (energy.stream, energy.year, energy.dimension)
        INNER JOIN gross AS part
            ON
                (total.year, 'energy') = (part.year, part.dimension)
                AND coalesce(total.technology, '') = coalesce(part.technology, '')
        INNER JOIN input.plants AS p ON part.plant = p.plant AND base.covers(total.province, p.province)
        WHERE
            EXISTS (SELECT FROM gross WHERE total_of = 'fuel_group')
            AND total.includes_plants AND total.total_of = 'fuel_group'
            AND (total.fuel, part.fuel) IN (
                SELECT a.fuel, b.fuel FROM ref.fuels AS a INNER JOIN ref.fuels AS b USING (fuel_group)
            )
            AND NOT EXISTS (
                SELECT FROM gross AS own
                WHERE
                    own.includes_plants AND (own.year, own.fuel) = (part.year, part.fuel)
                    AND own.technology IS NOT DISTINCT FROM part.technology AND base.covers(own.province, p.province)
            )
    ),

    inside AS (
        SELECT
            stream, year, dimension, sum(amount::numeric)::double precision AS plants, array_agg(part) AS plant_streams
        FROM parts
        GROUP BY stream, year, dimension
    )

    SELECT
        stream, plant, province, technology, fuel, year, dimension,
        base.remainder(given, plants) * conversion, filled, origin, given, plants, input_id, plant_streams
    FROM gross
    LEFT JOIN inside USING (stream, year, dimension);
$$;
