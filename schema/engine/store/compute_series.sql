-- Purpose: engine.streams, packed so that factors can be chosen per period and not per year. Read the
--          result through engine.series.
-- Grain:   series: the years in which a stream has the same dimensions, obtained the same way.
--          Most streams are one series.
-- Rule:    the amounts are by year, and within a year by dimension, the preferred one first.
CREATE OR REPLACE FUNCTION store.compute_series(of_activities text[]) RETURNS SETOF store.series
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    SELECT computed.* FROM unnest(of_activities) AS of_activity, LATERAL (
        WITH yearly AS (
            SELECT
                data_stream, portion, year, min(fraction) AS fraction, min(plant) AS plant,
                min(province) AS province, min(technology) AS technology, min(fuel) AS fuel,
                min(fuel_group) AS fuel_group, min(filled) AS filled,
                array_remove(array_agg(dimension ORDER BY engine.dimension_order(dimension, fuel),
                    dimension COLLATE "C"), NULL)
                    AS dimensions,
                array_agg(amount ORDER BY engine.dimension_order(dimension, fuel), dimension COLLATE "C") AS amounts
            FROM engine.streams(of_activity)
            GROUP BY data_stream, portion, year
        )

        SELECT
            of_activity, input.fingerprint(own.stream::text, s.year_list[1]::text), own.stream, s.plant,
            s.province, s.technology, s.fuel, s.fuel_group, s.filled, s.dimensions, s.years, s.year_list,
            s.amounts, s.data_stream, s.portion, s.fraction, s.dimensions[1], cardinality(s.year_list),
            s.smallest, s.largest, 0 < any(s.amounts)
        FROM (
            SELECT
                data_stream, portion, fraction, plant, province, technology, fuel, fuel_group, filled,
                dimensions, range_agg(input.period(year, year)) AS years,
                array_agg(year ORDER BY year) AS year_list, array_agg(amounts ORDER BY year) AS amounts,
                min(amounts[1]) AS smallest, max(amounts[1]) AS largest
            FROM yearly
            GROUP BY data_stream, portion, fraction, plant, province, technology, fuel, fuel_group, filled, dimensions
        ) AS s
        CROSS JOIN LATERAL (
            SELECT engine.stream_id(of_activity, s.plant, s.province, s.technology, s.fuel, s.portion) AS stream
        ) AS own
        OFFSET 0
    ) AS computed;
END
$$;
