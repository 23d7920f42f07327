-- Purpose: the plant-implicit factors: a reference year's implied emission factor, used in other years.
-- Grain:   series, pollutant and factor, for one activity; `years` is where that factor serves.
-- Rule:    that of the nearest reference year; on a tie, the earlier. Where the setting or a rule asks to
--          interpolate, and there is a reference year on each side, the straight line between their
--          factors: those two are the `ends`. Where a rule names a year, that one serves, whatever its
--          conditions, and no other does.
-- Source:  the methodology sheets of Spain's inventory (see seeds/spain), for the nearest year.
CREATE OR REPLACE FUNCTION engine.implicit_factors(of_activity text)
RETURNS TABLE (
    series bigint, pollutant text, years int4multirange, implied engine.implied_factor, ends engine.implied_factor[]
)
LANGUAGE sql STABLE
AS $$
    WITH rules AS (
        SELECT * FROM engine.implicit_rules WHERE activity = of_activity
    ),
    ruled AS (
        SELECT
            series, pollutant, range_agg(years) FILTER (WHERE interpolate) AS to_interpolate,
            range_agg(years) FILTER (WHERE obstacle IS NOT NULL) AS ruled_out
        FROM rules
        GROUP BY series, pollutant
    ),
    pairs AS (
        SELECT
            n.*, ((earlier).year + (later).year) / 2 AS half_way, r.ruled_out,
            CASE
                WHEN (earlier).year + (later).year IS NULL THEN NULL
                WHEN (SELECT interpolate FROM engine.method_settings) THEN '{(,)}'
                ELSE r.to_interpolate
            END AS interpolated
        FROM engine.nearest_reference_years(of_activity) AS n
        LEFT JOIN ruled AS r USING (series, pollutant)
    ),
    nearer AS (
        SELECT series, pollutant, first_year, least(last_year, half_way) AS last_year, earlier AS implied,
            ruled_out, interpolated
        FROM pairs
        UNION ALL
        SELECT series, pollutant, greatest(first_year, half_way + 1), last_year, later, ruled_out, interpolated
        FROM pairs
    )
    SELECT
        series, pollutant,
        base.years_without(base.years_without(base.years_between(first_year, last_year), ruled_out), interpolated),
        implied, NULL::engine.implied_factor[] AS ends
    FROM nearer
    WHERE (implied).year IS NOT NULL AND first_year <= last_year
    UNION ALL
    SELECT
        p.series, p.pollutant, base.years_between(year, year),
        (
            (nearest).year, (nearest).measurement_id,
            format('Interpolated between %s and %s', (earlier).year, (later).year), (earlier).dimension,
            (
                (earlier).rate * ((later).year - year)
                + (later).rate * (year - (earlier).year)
                * coalesce(engine.conversion(s, year, (earlier).dimension, (later).dimension), 0)
            ) / ((later).year - (earlier).year)
        )::engine.implied_factor,
        ARRAY[earlier, later]
    FROM pairs AS p
    INNER JOIN engine.series AS s ON s.activity = of_activity AND p.series = s.series
    CROSS JOIN LATERAL generate_series(first_year, last_year) AS year
    CROSS JOIN LATERAL (SELECT CASE WHEN year <= half_way THEN earlier ELSE later END AS nearest) AS side
    WHERE interpolated IS NOT NULL AND base.years_without(interpolated, ruled_out) @> year
    UNION ALL
    SELECT series, pollutant, rules.years - base.years_between(reference_year, reference_year), r.implied, NULL
    FROM rules
    INNER JOIN engine.reference_years AS r USING (series, pollutant, reference_year)
    WHERE r.activity = of_activity AND EXISTS (TABLE rules);
$$;
