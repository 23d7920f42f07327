-- Purpose: for each year, the nearest other year on either side whose implied factor can serve it.
-- Grain:   series, pollutant and pair of reference years, for one activity; they are the nearest from
--          first_year to last_year. One of the two is NULL where that side has none.
-- Rule:    a reference year that does not meet its conditions is passed over, and the next is tried. So
--          the years are cut into periods wherever the usable ones change. Within a period, each reference
--          year and the next are the nearest for the years between them.
CREATE OR REPLACE FUNCTION engine.nearest_reference_years(of_activity text)
RETURNS TABLE (
    series bigint, pollutant text, first_year integer, last_year integer,
    earlier engine.implied_factor, later engine.implied_factor
)
LANGUAGE sql STABLE
AS $$
    WITH usable AS (
        SELECT series, pollutant, years, implied AS this FROM engine.reference_years WHERE activity = of_activity
    ),
    periods AS (
        SELECT
            series, pollutant, change.year AS first_year,
            lead(change.year) OVER (PARTITION BY series, pollutant ORDER BY change.year) - 1 AS last_year
        FROM (SELECT DISTINCT series, pollutant, years FROM usable) AS sets
        CROSS JOIN LATERAL unnest(years) AS run
        CROSS JOIN LATERAL (VALUES (lower(run)), (upper(run))) AS change (year)
        GROUP BY series, pollutant, change.year
    ),
    in_turn AS (
        SELECT
            series, pollutant, p.first_year, p.last_year, this,
            lag(this) OVER turns AS previous, lead(this) OVER turns AS next
        FROM periods AS p
        INNER JOIN usable AS u USING (series, pollutant)
        WHERE u.years @> p.first_year
        WINDOW turns AS (PARTITION BY series, pollutant, p.first_year ORDER BY (this).year)
    ),
    pairs AS (
        SELECT  -- the years after each reference year,
            series, pollutant, greatest(first_year, (this).year + 1) AS first_year,
            least(last_year, (next).year - 1) AS last_year, this AS earlier, next AS later
        FROM in_turn
        UNION ALL  -- those before the first,
        SELECT series, pollutant, first_year, least(last_year, (this).year - 1), previous, this
        FROM in_turn
        WHERE (previous).year IS NULL
        UNION ALL  -- and the reference year itself.
        SELECT series, pollutant, greatest(first_year, (this).year), least(last_year, (this).year), previous, next
        FROM in_turn
    )
    SELECT * FROM pairs WHERE first_year <= last_year;
$$;
