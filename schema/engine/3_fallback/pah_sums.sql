-- Purpose: total PAH, where only its species are known.
-- Grain:   series and year, for one activity.
-- Rule:    a stream with no PAH of its own gets the sum of whichever of the four species it has,
--          with the lowest of their tiers, and their source type if they agree (else OTH).
-- Source:  Annex I of the CLRTAP reporting guidelines, whose column "Total 1-4" is that sum.
CREATE OR REPLACE FUNCTION engine.pah_sums(of_activity text, winners engine.candidate[])
RETURNS SETOF engine.candidate
LANGUAGE sql STABLE
AS $$
    WITH own AS (
        SELECT series, pollutant, range_agg(years) AS years
        FROM unnest(winners)
        WHERE pollutant IN (SELECT part_of FROM ref.pollutants)
        GROUP BY series, pollutant
    )
    SELECT
        e.series, p.part_of AS pollutant, base.years_between(e.year, e.year) AS years,
        sum(e.tonnes ORDER BY e.tonnes) AS tonnes, NULL::float8 AS rate, e.preferred_dimension AS dimension,
        engine.new_origin(
            method => 'sum', reference => 'Sum of the species', tier => min((e.origin).tier),
            source_type => CASE
                WHEN count(DISTINCT (e.origin).source_type) = 1 THEN min((e.origin).source_type) ELSE 'OTH'
            END
        ) AS origin
    FROM engine.by_year(of_activity, winners) AS e
    INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant
    LEFT JOIN own ON (e.series, p.part_of) = (own.series, own.pollutant)
    WHERE
        e.pollutant = ANY(ARRAY(SELECT pollutant FROM ref.pollutants WHERE part_of IS NOT NULL))
        AND (own.years @> e.year) IS NOT TRUE
    GROUP BY e.series, p.part_of, e.year, e.preferred_dimension;
$$;
