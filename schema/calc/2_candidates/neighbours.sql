-- Purpose: for each year to be filled, the nearest usable measured year on either side.
-- Grain:   series, pollutant, period and pair of reference years, for one activity; they are the
--          neighbours from first_year to last_year. One of the two is NULL where that side has none.
-- Rule:    a reference year is usable for a year if it is plausible, comparable in size, and under
--          the same abatement; otherwise it is passed over, and the next is tried. So the years are
--          cut into periods wherever the usable ones change, and within a period each reference
--          year and the next are the neighbours of the years between them. A reference year has
--          neighbours too, for the back-test.
CREATE OR REPLACE FUNCTION calc.neighbours(of_activity text, pollutants text[] = NULL)
RETURNS TABLE (
    series bigint, pollutant text, first_year integer, last_year integer,
    earlier calc.lent_factor, later calc.lent_factor
)
LANGUAGE sql STABLE
AS $$
    WITH usable AS (
        SELECT
            r.series, r.pollutant, r.comparable * coalesce(a.years, '{(,)}') AS serves,
            ROW(r.reference_year, r.measurement_id, r.reference, r.dimension, r.tonnes / r.amount)::calc.lent_factor
                AS this
        FROM calc.reference_years AS r
        LEFT JOIN calc.abatement_regimes AS a
            ON
                (r.activity, r.stream, r.pollutant) = (a.activity, a.stream, a.pollutant)
                AND a.years @> r.reference_year
        WHERE r.activity = of_activity AND calc.is_among(r.pollutant, pollutants) AND r.plausible
    ),

    periods AS (
        SELECT
            series, pollutant, change.year AS first_year,
            lead(change.year) OVER (PARTITION BY series, pollutant ORDER BY change.year) - 1 AS last_year
        FROM (SELECT DISTINCT series, pollutant, serves FROM usable) AS sets
        CROSS JOIN LATERAL unnest(serves) AS run
        CROSS JOIN LATERAL (VALUES (lower(run)), (upper(run))) AS change (year)
        GROUP BY series, pollutant, change.year
    ),

    in_turn AS (
        SELECT
            series, pollutant, p.first_year, p.last_year, this,
            lag(this) OVER turns AS previous, lead(this) OVER turns AS next
        FROM periods AS p
        INNER JOIN usable AS u USING (series, pollutant)
        WHERE u.serves @> p.first_year
        WINDOW turns AS (PARTITION BY series, pollutant, p.first_year ORDER BY (this).year)
    ),

    pairs AS (
        SELECT
            series, pollutant, greatest(first_year, (this).year + 1) AS first_year,
            least(last_year, (next).year - 1) AS last_year, this AS earlier, next AS later
        FROM in_turn
        UNION ALL
        SELECT series, pollutant, first_year, least(last_year, (this).year - 1), previous, this
        FROM in_turn
        WHERE (previous).year IS NULL
        UNION ALL
        SELECT series, pollutant, greatest(first_year, (this).year), least(last_year, (this).year), previous, next
        FROM in_turn
    )

    SELECT * FROM pairs WHERE first_year <= last_year;
$$;

COMMENT ON FUNCTION calc.neighbours IS 'The nearest usable measured year before and after each year to be filled.';
