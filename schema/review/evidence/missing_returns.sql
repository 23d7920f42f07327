-- Purpose: who has sent data for one year, and nothing for a later one.
-- Grain:   activity, plant (NULL for the streams that have none) and year, up to `through_year` or
--          the year in which the plant closed.
-- Rule:    data or a key is an answer; data that a gap rule filled in is not, and is marked `filled`.
--          A key in place of a measurement answers for a source that has activity data only if it is
--          NO or IE. In a year in which the activity has no data at all, its own keys answer for its
--          plants: one in place of activity data, or one for each pollutant that it has emitted.
--          Streams with no plant owe nothing in the years after plants have taken their place.
--          Imported estimates are left to checks.import_ends.
CREATE OR REPLACE FUNCTION review.missing_returns(through_year integer)
RETURNS TABLE (year integer, activity text, plant text, last_year integer, filled boolean, streams bigint[])
LANGUAGE sql STABLE
SET enable_nestloop = off SET enable_mergejoin = off SET jit = off
BEGIN ATOMIC
    WITH sources AS (
        SELECT
            activity, plant, array_agg(DISTINCT data_stream) AS streams,
            bool_or(dimension IS NOT NULL) AS has_quantities,
            range_agg(years) AS with_data, range_agg(years) FILTER (WHERE filled IS NULL) AS given
        FROM engine.series
        WHERE activity IN (SELECT activity FROM base.reported_activities WHERE NOT stand_in)
        GROUP BY activity, plant
    ),

    written_keys AS (
        SELECT activity, plant, year, TRUE AS for_quantities
        FROM input.activity_data
        WHERE notation_key IS NOT NULL
        UNION ALL
        SELECT activity, plant, year, notation_key ~ 'NO|IE'
        FROM input.measurements
        WHERE notation_key IS NOT NULL AND quality <> 'rejected'
    ),

    own_keys AS (
        SELECT s.activity, s.plant, range_agg(input.period(k.year, k.year)) AS years
        FROM sources AS s
        INNER JOIN written_keys AS k
            ON coalesce(s.plant, '') = coalesce(k.plant, '') AND base.covers(k.activity, s.activity)
        WHERE k.for_quantities OR NOT s.has_quantities
        GROUP BY s.activity, s.plant
    ),

    silent AS (
        SELECT
            s.*,
            base.years_between(lower(s.given), NULL) * base.years_between(NULL, least(p.closed, through_year))
            - s.given - coalesce(k.years, '{}') AS years,
            range_agg(s.with_data) OVER (PARTITION BY s.activity) AS running,
            range_agg(s.with_data) FILTER (WHERE s.plant IS NOT NULL) OVER (PARTITION BY s.activity) AS at_plants
        FROM sources AS s
        LEFT JOIN input.plants AS p ON s.plant = p.plant
        LEFT JOIN own_keys AS k ON s.activity = k.activity AND coalesce(s.plant, '') = coalesce(k.plant, '')
    ),

    emitted AS (
        SELECT DISTINCT t.activity, t.pollutant, p.convention
        FROM engine.totals AS t
        INNER JOIN ref.pollutants AS p ON t.pollutant = p.pollutant
        WHERE t.activity = any(array(SELECT activity FROM silent WHERE NOT years <@ running))
    ),

    pollutant_keys AS (
        SELECT
            e.activity,
            coalesce(range_agg(input.period(k.from_year, k.to_year)) FILTER (WHERE k.id IS NOT NULL), '{}') AS years
        FROM emitted AS e
        INNER JOIN base.activity_categories AS c ON (e.activity, e.convention) = (c.activity, c.convention)
        CROSS JOIN LATERAL unnest(base.lineage(c.convention, c.category) || e.activity) AS named (name)
        LEFT JOIN input.notation_keys AS k
            ON (named.name, e.pollutant) = (coalesce(k.activity, k.category), k.pollutant)
        GROUP BY e.activity, e.pollutant
    ),

    activity_keys AS (
        SELECT activity, range_agg(years) AS years
        FROM (
            SELECT activity, range_intersect_agg(years) AS years FROM pollutant_keys GROUP BY activity
            UNION ALL
            SELECT activity, base.years_between(year, year) FROM written_keys WHERE plant IS NULL AND for_quantities
        ) AS declared
        GROUP BY activity
    )

    SELECT y.year, s.activity, s.plant, latest.year AS last_year, s.with_data @> y.year, s.streams
    FROM silent AS s
    LEFT JOIN activity_keys AS k ON s.activity = k.activity
    CROSS JOIN LATERAL generate_series(lower(s.years), upper(s.years) - 1) AS y (year)
    CROSS JOIN LATERAL (SELECT upper(s.given * base.years_between(NULL, y.year)) - 1) AS latest (year)
    WHERE
        s.years - (coalesce(k.years, '{}') - s.running) @> y.year
        AND (s.plant IS NULL AND s.at_plants @> y.year AND NOT s.at_plants @> latest.year) IS NOT TRUE;
END;
