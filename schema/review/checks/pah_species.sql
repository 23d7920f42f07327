-- Purpose: PAH disagrees with its four species.
-- Grain:   stream.
-- Rule:    PAH is over 1% below the sum of the species, or over 1% above it where all four are
--          there.
CREATE OR REPLACE VIEW checks.pah_species AS
WITH compared AS (
    SELECT
        activity, plant, province, technology, fuel, year,
        sum(tonnes) FILTER (WHERE pollutant = 'PAH') AS total,
        sum(tonnes::numeric) FILTER (WHERE pollutant <> 'PAH')::double precision AS species,
        count(DISTINCT pollutant) = 5 AS all_there
    FROM engine.emissions
    WHERE
        pollutant IN ('PAH', 'BaP', 'BbF', 'BkF', 'IcdP')
        AND activity = any(array(
            SELECT DISTINCT activity FROM engine.emitting_years WHERE emitted && '{BaP, BbF, BkF, IcdP}'
        ))
    GROUP BY activity, plant, province, technology, fuel, year
)

SELECT
    'warning' AS severity,
    c.activity, c.plant, min(c.year) AS year, 'PAH' AS pollutant,
    format(
        'PAH of %s is %s t in %s, but its species add up to %s t',
        base.stream_text(c.province, c.technology, c.fuel),
        base.figure_text(sum(c.total ORDER BY c.year)),
        base.years_text(range_agg(input.period(c.year, c.year))),
        base.figure_text(sum(c.species ORDER BY c.year))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(c.year, c.year)) AS years,
    array_agg(review.affected('PAH', c.year, abs(c.total - c.species))) AS affected
FROM compared AS c
WHERE c.total < 0.99 * c.species OR (c.all_there AND c.total > 1.01 * c.species)
GROUP BY c.activity, c.plant, c.province, c.technology, c.fuel;

COMMENT ON VIEW checks.pah_species IS
'Warning. PAH that disagrees with its four species.';
