-- Purpose: the public figures that could take up any change of a confidential one.
-- Grain:   stream and pollutant, with the years in which it could.
-- Rule:    independent (submissions.measured_figures), above zero, and wholly inside the EMEP area. The
--          activity must have no figure that may be a ratio or a species of it, unless that is measured too.
CREATE OR REPLACE FUNCTION submissions.independent_figures(of_years integer[])
RETURNS TABLE (activity text, plant text, fuel_group text, item text, years int4multirange)
LANGUAGE sql STABLE
AS $$
    WITH measured AS (
        SELECT
            m.activity, m.stream, m.plant, m.fuel_group, m.pollutant,
            range_agg(int4range(m.year, m.year + 1)) AS years
        FROM submissions.measured_figures AS m
        INNER JOIN engine.emitting_years AS e
            ON (m.activity, m.year) = (e.activity, e.year) AND m.pollutant = ANY(e.emitted)
        WHERE m.year = ANY(of_years) AND e.year = ANY(of_years) AND m.is_independent AND m.tonnes > 0
        GROUP BY m.activity, m.stream, m.plant, m.fuel_group, m.pollutant
    ),

    ratios AS (
        SELECT f.pollutant, u.base_pollutant AS base
        FROM input.factors AS f
        INNER JOIN ref.factor_units AS u ON f.unit = u.unit
        WHERE starts_with(f.unit, '%')
        UNION
        SELECT pollutant, part_of FROM ref.pollutants WHERE part_of IS NOT NULL
        UNION
        SELECT finer.pollutant, coarser.pollutant
        FROM unnest(ARRAY['TSP', 'PM10', 'PM2.5', 'BC']) WITH ORDINALITY AS finer (pollutant, place)
        INNER JOIN unnest(ARRAY['TSP', 'PM10', 'PM2.5']) WITH ORDINALITY AS coarser (pollutant, place)
            ON finer.place > coarser.place
    ),

    followers AS (
        SELECT e.activity, r.base, r.pollutant, range_agg(int4range(e.year, e.year + 1)) AS years
        FROM (SELECT activity, pollutant, range_agg(years) AS years FROM measured GROUP BY activity, pollutant) AS m
        INNER JOIN ratios AS r ON m.pollutant = r.base
        INNER JOIN engine.emitting_years AS e
            ON m.activity = e.activity AND m.years @> e.year AND r.pollutant = ANY(e.emitted)
        WHERE e.year = ANY(of_years)
        GROUP BY e.activity, r.base, r.pollutant
    ),

    followed AS (
        SELECT m.stream, m.pollutant, range_agg(base.years_without(f.years, too.years)) AS years
        FROM measured AS m
        INNER JOIN followers AS f ON (m.activity, m.pollutant) = (f.activity, f.base)
        LEFT JOIN measured AS too ON (m.stream, f.pollutant) = (too.stream, too.pollutant)
        GROUP BY m.stream, m.pollutant
    ),

    outside AS (
        SELECT stream, range_agg(int4range(year, year + 1)) AS years
        FROM engine.inside_shares
        WHERE year = ANY(of_years) AND stream IN (SELECT stream FROM measured)
        GROUP BY stream
    )

    SELECT
        m.activity, m.plant, coalesce(m.fuel_group, ''), m.pollutant,
        base.years_without(base.years_without(m.years, f.years), o.years)
    FROM measured AS m
    LEFT JOIN followed AS f ON (m.stream, m.pollutant) = (f.stream, f.pollutant)
    LEFT JOIN outside AS o ON m.stream = o.stream
    WHERE NOT EXISTS (SELECT FROM input.plants AS p WHERE m.plant = p.plant AND p.confidential);
$$;
