-- Purpose: the public figures that could take up any change of a confidential one.
-- Grain:   stream and pollutant, with the years in which it could.
-- Rule:    free (calc.measured_figures), above zero, and wholly inside the EMEP area. The activity must
--          have no figure that may be a ratio or a species of it, unless that is measured too.
CREATE OR REPLACE FUNCTION calc.free_figures(of_years integer[])
RETURNS TABLE (activity text, plant text, fuel_group text, item text, years int4multirange)
LANGUAGE sql STABLE
AS $$
    WITH measured AS (
        SELECT activity, stream, plant, fuel_group, pollutant, range_agg(int4range(year, year + 1)) AS years
        FROM calc.measured_figures
        WHERE year = ANY(of_years) AND is_free AND tonnes > 0
        GROUP BY activity, stream, plant, fuel_group, pollutant
    ),

    ratios AS (
        SELECT f.pollutant, u.base_pollutant AS base
        FROM input.factors AS f
        INNER JOIN ref.factor_units AS u ON f.unit = u.unit
        WHERE u.base_pollutant IS NOT NULL
        UNION
        SELECT pollutant, part_of FROM ref.pollutants WHERE part_of IS NOT NULL
        UNION
        SELECT finer.pollutant, coarser.pollutant
        FROM unnest(ARRAY['TSP', 'PM10', 'PM2.5', 'BC']) WITH ORDINALITY AS finer (pollutant, place)
        INNER JOIN unnest(ARRAY['TSP', 'PM10', 'PM2.5']) WITH ORDINALITY AS coarser (pollutant, place)
            ON finer.place > coarser.place
    ),

    emitted AS (
        SELECT activity, pollutant, range_agg(int4range(year, year + 1)) AS years
        FROM calc.totals
        WHERE
            year = ANY(of_years) AND activity IN (SELECT activity FROM measured)
            AND pollutant IN (
                SELECT pollutant FROM measured
                UNION
                SELECT pollutant FROM ratios WHERE base IN (SELECT pollutant FROM measured)
            )
        GROUP BY activity, pollutant
    ),

    followed AS (
        SELECT m.stream, m.pollutant, range_agg(e.years - coalesce(too.years, '{}')) AS years
        FROM measured AS m
        INNER JOIN ratios AS r ON m.pollutant = r.base
        INNER JOIN emitted AS e ON (m.activity, r.pollutant) = (e.activity, e.pollutant)
        LEFT JOIN measured AS too ON (m.stream, r.pollutant) = (too.stream, too.pollutant)
        GROUP BY m.stream, m.pollutant
    ),

    outside AS (
        SELECT stream, range_agg(int4range(year, year + 1)) AS years
        FROM calc.inside_shares
        WHERE year = ANY(of_years)
        GROUP BY stream
    )

    SELECT
        m.activity, m.plant, coalesce(m.fuel_group, ''), m.pollutant,
        m.years * e.years - coalesce(f.years, '{}') - coalesce(o.years, '{}')
    FROM measured AS m
    INNER JOIN emitted AS e ON (m.activity, m.pollutant) = (e.activity, e.pollutant)
    LEFT JOIN followed AS f ON (m.stream, m.pollutant) = (f.stream, f.pollutant)
    LEFT JOIN outside AS o ON m.stream = o.stream
    WHERE NOT EXISTS (SELECT FROM input.plants AS p WHERE m.plant = p.plant AND p.confidential);
$$;

COMMENT ON FUNCTION calc.free_figures IS 'The measured figures of public streams that nothing ties to another.';
