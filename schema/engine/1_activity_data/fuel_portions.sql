-- Purpose: the quantities of one activity, with a fuel that is partly biomass in two portions.
-- Grain:   stream, portion, year and dimension.
-- Rule:    biogenic_pct of the fuel is a stream of its own in the group biomass, with the same
--          factors and analysis. A portion of nothing is left out. A fuel whose group is biomass is
--          so in whole.
CREATE OR REPLACE FUNCTION engine.fuel_portions(of_activity text)
RETURNS TABLE (
    data_stream bigint, portion text, fraction double precision, plant text, province text,
    technology text, fuel text, fuel_group text, year integer, filled text, dimension text,
    amount double precision
)
LANGUAGE sql STABLE
AS $$
    SELECT
        q.stream, part.portion, part.fraction, q.plant, q.province, q.technology, q.fuel,
        CASE WHEN part.portion = 'biogenic' THEN 'biomass' ELSE f.fuel_group END,
        q.year, q.filled, q.dimension, q.amount * part.fraction
    FROM engine.quantities(of_activity) AS q
    LEFT JOIN ref.fuels AS f ON q.fuel = f.fuel
    LEFT JOIN (
        SELECT p.stream, p.years, split.*
        FROM engine.fuel_properties AS p
        CROSS JOIN LATERAL (
            VALUES ('biogenic', p.value / 100), (NULL, (100 - p.value) / 100)
        ) AS split (portion, fraction)
        WHERE p.activity = of_activity AND p.property = 'biogenic_pct' AND split.fraction > 0
    ) AS mixed ON q.stream = mixed.stream AND mixed.years @> q.year AND f.fuel_group <> 'biomass'
    CROSS JOIN LATERAL (SELECT mixed.portion, coalesce(mixed.fraction, 1) AS fraction) AS part;
$$;
