-- Purpose: the public figures that could take up any change of a confidential one.
-- Grain:   activity, plant (or none), fuel group (for a gas), year and pollutant.
-- Rule:    free (calc.measured_figures), above zero, wholly inside the EMEP area, and with no other
--          figure of the activity that may be a ratio or a species of it and is not measured too.
CREATE OR REPLACE FUNCTION calc.free_figures(of_years integer[])
RETURNS TABLE (activity text, plant text, fuel_group text, year integer, item text)
LANGUAGE sql STABLE
AS $$
    WITH measured AS (
        SELECT * FROM calc.measured_figures WHERE year = ANY(of_years) AND is_free AND tonnes > 0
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
        SELECT DISTINCT activity, year, pollutant FROM calc.totals WHERE year = ANY(of_years)
    ),

    bases AS (
        SELECT m.stream, m.year, m.pollutant
        FROM measured AS m
        INNER JOIN ratios AS r ON m.pollutant = r.base
        INNER JOIN emitted AS e ON (m.activity, m.year, r.pollutant) = (e.activity, e.year, e.pollutant)
        WHERE NOT EXISTS (
            SELECT FROM measured AS too WHERE (too.stream, too.year, too.pollutant) = (m.stream, m.year, r.pollutant)
        )
    )

    SELECT m.activity, m.plant, s.fuel_group, m.year, m.pollutant
    FROM measured AS m
    INNER JOIN calc.known_streams AS s ON m.stream = s.stream AND NOT s.is_secret
    INNER JOIN emitted AS e ON (m.activity, m.year, m.pollutant) = (e.activity, e.year, e.pollutant)
    WHERE
        NOT EXISTS (SELECT FROM bases AS b WHERE (b.stream, b.year, b.pollutant) = (m.stream, m.year, m.pollutant))
        AND NOT EXISTS (
            SELECT FROM calc.inside_shares AS i
            WHERE (i.stream, i.year) = (m.stream, m.year) AND i.year = ANY(of_years)
        );
$$;

COMMENT ON FUNCTION calc.free_figures IS 'The measured figures of public streams that nothing ties to another.';
