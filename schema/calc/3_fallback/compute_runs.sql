-- Purpose: the winners of one activity, packed with their series. Read the result through
--          calc.results, or year by year through calc.emissions.
-- Grain:   series that has any emission.
-- Rule:    a stream with no PAH of its own gets the sum of whichever of the four species it has,
--          with the lowest of their tiers, and their source type if they agree (else OTH).
CREATE OR REPLACE FUNCTION calc.compute_runs(of_activity text) RETURNS SETOF store.runs
LANGUAGE plpgsql STABLE
AS $$
DECLARE
    summed constant text[] := ARRAY(
        SELECT unnest(ARRAY[pollutant, part_of]) FROM ref.pollutants WHERE part_of IS NOT NULL
    );
BEGIN
    RETURN QUERY
    WITH superseded AS (
        SELECT * FROM calc.superseded(of_activity)
    ),

    spells AS (
        SELECT w.*, unnest(w.years - coalesce(gone.years, '{}')) AS years_won
        FROM calc.winners(of_activity) AS w
        LEFT JOIN superseded AS gone USING (pollutant)
    ),

    direct AS (
        SELECT
            series, array_agg(run) AS runs,
            array_agg(run) FILTER (WHERE pollutant = ANY(summed)) AS wholes_and_species
        FROM (
            SELECT
                series, pollutant,
                ROW(
                    pollutant, lower(years_won), upper(years_won) - 1, dimension, rate,
                    CASE WHEN rate IS NULL THEN ARRAY[tonnes] END, method, tier, source_type,
                    factor, factor_unit, reference_year, reference, input_table, input_id
                )::store.run AS run
            FROM spells
        ) AS won
        GROUP BY series
    ),

    streams AS (
        SELECT * FROM calc.series WHERE activity = of_activity
    ),

    parts AS (
        SELECT d.series, r.*, p.part_of
        FROM direct AS d
        CROSS JOIN LATERAL unnest(d.wholes_and_species) AS r
        INNER JOIN ref.pollutants AS p ON r.pollutant = p.pollutant
    ),

    own_sums AS (
        SELECT series, pollutant, range_agg(input.period(first_year, last_year)) AS years
        FROM parts
        GROUP BY series, pollutant
    ),

    yearly AS (
        SELECT
            series, part_of, year, dimension, sum(tonnes ORDER BY tonnes) AS tonnes, min(tier) AS tier,
            CASE WHEN min(source_type) = max(source_type) THEN min(source_type) ELSE 'OTH' END
                AS source_type
        FROM (
            SELECT
                p.series, p.part_of, p.tier, p.source_type, y.year, s.dimensions[1] AS dimension,
                calc.tonnes(
                    p.tonnes[1], p.rate,
                    calc.amount(s.amounts, s.year_list, s.dimensions, y.year, p.dimension)
                ) AS tonnes
            FROM parts AS p
            INNER JOIN streams AS s ON p.series = s.series
            LEFT JOIN own_sums AS own ON (p.series, p.part_of) = (own.series, own.pollutant)
            LEFT JOIN superseded AS gone ON p.part_of = gone.pollutant
            CROSS JOIN LATERAL generate_series(p.first_year, p.last_year) AS y (year)
            WHERE
                p.part_of IS NOT NULL
                AND NOT coalesce(own.years, '{}') + coalesce(gone.years, '{}') @> y.year
        ) AS species
        GROUP BY series, part_of, year, dimension
    ),

    sums AS (
        SELECT
            series,
            ROW(
                part_of, min(year), max(year), dimension, NULL, array_agg(tonnes ORDER BY year),
                'sum', tier, source_type, NULL, NULL, NULL, 'Sum of the species', NULL, NULL
            )::store.run AS run
        FROM (
            SELECT
                *,
                year - row_number() OVER (PARTITION BY series, part_of, tier, source_type ORDER BY year)
                    AS island
            FROM yearly
        ) AS consecutive
        GROUP BY series, part_of, dimension, tier, source_type, island
    )

    SELECT s.*, d.runs || summed.runs
    FROM streams AS s
    INNER JOIN direct AS d USING (series)
    LEFT JOIN (SELECT series, array_agg(run) AS runs FROM sums GROUP BY series) AS summed USING (series);
END
$$;

COMMENT ON FUNCTION calc.compute_runs IS 'Computes the emissions of one activity, by run of years.';
