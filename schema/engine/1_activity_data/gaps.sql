-- Purpose: the missing years of activity data that a rule asks to fill.
-- Grain:   stream and year.
-- Rule:    a year is missing if the stream has no row for it; a notation key is a row. Of the rules
--          that cover it, the winner names a plant, then a technology, then a fuel. Nothing is
--          filled before a plant opens or after it closes. A rule to carry forward that has no end
--          stops with the inventory. `last_return` is the last year, up to this one, in which the
--          plant gave anything that the rule covers.
CREATE OR REPLACE VIEW engine.gaps AS
WITH streams AS (
    SELECT
        d.activity, d.stream, d.plant, r.id AS rule_id, r.method, r.surrogate,
        ARRAY[r.plant IS NULL, r.technology IS NULL, r.fuel IS NULL] AS vagueness,
        base.years_between(r.from_year, r.to_year) * base.years_between(p.opened, p.closed)
        * base.years_between(
            NULL,
            CASE WHEN r.method = 'carry_forward' AND r.to_year IS NULL THEN (SELECT year FROM engine.last_year) END
        ) AS asked,
        range_agg(input.period(d.year, d.year)) AS given
    FROM input.gap_rules AS r
    INNER JOIN input.activity_data AS d
        ON
            r.activity = d.activity AND base.covers(r.plant, d.plant)
            AND base.covers(r.technology, d.technology) AND base.covers(r.fuel, d.fuel)
    LEFT JOIN input.plants AS p ON d.plant = p.plant
    GROUP BY d.activity, d.stream, d.plant, r.id, p.opened, p.closed
),

returns AS (
    SELECT
        *,
        CASE
            WHEN plant IS NULL THEN given
            ELSE range_agg(given) OVER (PARTITION BY activity, plant, rule_id)
        END AS returned
    FROM streams
)

SELECT DISTINCT ON (s.activity, s.stream, y.year)
    s.activity, s.stream, y.year, s.method, s.surrogate, s.rule_id,
    upper(s.given * base.years_between(NULL, y.year)) - 1 AS year_before,
    lower(s.given * base.years_between(y.year, NULL)) AS year_after,
    upper(s.returned * base.years_between(NULL, y.year)) - 1 AS last_return
FROM returns AS s
INNER JOIN generate_series(1900, 2100) AS y (year) ON s.asked @> y.year AND NOT s.given @> y.year
ORDER BY s.activity, s.stream, y.year, s.vagueness;
