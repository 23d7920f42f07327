-- Purpose: which proxies place the streams that have no plant, and what their weights add up to.
-- Grain:   activity, technology and year.
-- Rule:    the weights in force that year: those that name the technology if there are any, else
--          those that name none. `named` is the technology that they name. Weights that are all
--          zero place nothing.
CREATE OR REPLACE VIEW engine.proxies_in_force AS
WITH periods AS (
    SELECT
        activity, technology, input.period(from_year, to_year) AS period, sum(weight) AS total,
        coalesce(sum(weight) FILTER (WHERE in_emep), 0) AS inside
    FROM engine.proxy_weights
    GROUP BY activity, technology, from_year, to_year
),

in_force AS (
    SELECT
        s.activity, s.technology, s.year, max(p.technology) AS named,
        coalesce(sum(p.total) FILTER (WHERE p.technology IS NOT NULL), sum(p.total)) AS total,
        coalesce(sum(p.inside) FILTER (WHERE p.technology IS NOT NULL), sum(p.inside)) AS inside
    FROM (SELECT DISTINCT activity, technology, year FROM engine.series_years WHERE plant IS NULL) AS s
    INNER JOIN periods AS p
        ON s.activity = p.activity AND base.covers(p.technology, s.technology) AND p.period @> s.year
    GROUP BY s.activity, s.technology, s.year
)

SELECT
    activity, technology, year, named, total::double precision AS total, inside < total AS reaches_outside,
    (inside / total)::double precision AS inside_share
FROM in_force
WHERE total > 0;
