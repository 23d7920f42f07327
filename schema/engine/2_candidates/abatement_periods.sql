-- Purpose: a stream's history of abatement, cut wherever a technique comes or goes.
-- Grain:   stream, pollutant and period (those with no technique too), where any is ever in place.
-- Rule:    `passes` is the fraction that the techniques let through: their efficiencies multiply,
--          and one with none removes nothing. A technique that is given both for the technology and
--          for the whole plant counts once, with the technology's efficiency if that has one.
CREATE OR REPLACE VIEW engine.abatement_periods AS
WITH fitted AS NOT MATERIALIZED (
    SELECT
        s.activity, s.stream, a.pollutant, a.technique, a.technology, a.efficiency_pct, a.from_year,
        a.to_year
    FROM input.abatement AS a
    INNER JOIN (SELECT DISTINCT activity, stream, plant, technology FROM engine.series) AS s
        ON (a.activity, a.plant) = (s.activity, s.plant) AND base.covers(a.technology, s.technology)
),

periods AS (
    SELECT
        activity, stream, pollutant,
        int4range(
            change.year,
            lead(change.year) OVER (PARTITION BY activity, stream, pollutant ORDER BY change.year NULLS FIRST)
        ) AS period
    FROM fitted
    CROSS JOIN LATERAL (VALUES (NULL), (from_year::integer), (to_year + 1)) AS change (year)
    GROUP BY activity, stream, pollutant, change.year
),

in_place AS (
    SELECT DISTINCT ON (p.activity, p.stream, p.pollutant, p.period, f.technique)
        p.activity, p.stream, p.pollutant, p.period, f.technique, f.efficiency_pct
    FROM periods AS p
    LEFT JOIN fitted AS f
        ON
            (p.activity, p.stream, p.pollutant) = (f.activity, f.stream, f.pollutant)
            AND input.period(f.from_year, f.to_year) @> p.period
    ORDER BY p.activity, p.stream, p.pollutant, p.period, f.technique, f.efficiency_pct IS NULL, f.technology IS NULL
)

SELECT
    activity, stream, pollutant, multirange(period) AS years,
    array_agg(technique ORDER BY technique) FILTER (WHERE technique IS NOT NULL) AS techniques,
    base.product((100 - efficiency_pct) / 100 ORDER BY technique) AS passes
FROM in_place
GROUP BY activity, stream, pollutant, period;
