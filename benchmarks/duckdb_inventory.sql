-- The fallback, for what the generated inventory uses. A blank cell is NULL.

CREATE TABLE streams AS
SELECT row_number() OVER ()::integer AS stream, *
FROM (SELECT DISTINCT activity, plant, technology, fuel FROM activity_data);

CREATE TABLE amounts AS
SELECT s.stream, d.year, d.value AS amount
FROM activity_data AS d
INNER JOIN streams AS s
    ON (d.activity, d.technology) = (s.activity, s.technology)
    AND d.plant IS NOT DISTINCT FROM s.plant AND d.fuel IS NOT DISTINCT FROM s.fuel;

-- The best factor of each stream, pollutant and year. A ratio has a base.
CREATE TABLE by_factor AS
WITH candidates AS MATERIALIZED (
    SELECT
        s.stream, f.pollutant, list_position(['PS', 'CS', 'D'], f.source_type) AS step,
        coalesce(f.from_year, 0) AS first, coalesce(f.to_year, 9999) AS last,
        f.value * CASE WHEN starts_with(f.unit, '%') THEN 0.01 ELSE 1e-6 END AS rate,
        nullif(split_part(f.unit, '% of ', 2), '') AS base
    FROM factors AS f
    INNER JOIN streams AS s
        ON (f.activity, f.technology) = (s.activity, s.technology) AND f.fuel IS NOT DISTINCT FROM s.fuel
    WHERE f.plant IS NULL OR f.plant = s.plant
)
SELECT
    stream, pollutant, year, any_value(amount) AS amount, min(step) AS step,
    arg_min(rate, step) AS rate, arg_min_null(base, step) AS base
FROM candidates
INNER JOIN amounts USING (stream)
WHERE year BETWEEN first AND last
GROUP BY stream, pollutant, year;

-- A stack's measurement is shared by what its streams would emit by their factors.
CREATE TABLE measured AS
SELECT
    s.stream, m.pollutant, m.year, f.amount,
    m.value / sum(f.rate * f.amount) OVER (PARTITION BY m.rowid) AS times_expected,
    times_expected * f.rate * f.amount AS tonnes
FROM measurements AS m
INNER JOIN streams AS s
    ON (m.activity, m.plant) = (s.activity, s.plant) AND coalesce(m.technology = s.technology, TRUE)
INNER JOIN by_factor AS f ON (s.stream, m.pollutant, m.year) = (f.stream, f.pollutant, f.year);

-- Measured tonnes per unit in the nearest usable year under the same abatement; the earlier on a tie.
CREATE TABLE implicit AS
SELECT
    m.stream, m.pollutant, a.year,
    arg_min(m.tonnes / m.amount, 2 * abs(m.year - a.year) + (m.year > a.year)::integer) AS rate
FROM measured AS m
INNER JOIN amounts AS a USING (stream)
INNER JOIN streams AS s USING (stream)
LEFT JOIN abatement AS t ON (s.activity, s.plant, m.pollutant) = (t.activity, t.plant, t.pollutant)
WHERE m.amount >= 0.1 * a.amount AND m.times_expected <= 100
    AND (m.year >= t.from_year) IS NOT DISTINCT FROM (a.year >= t.from_year)
GROUP BY ALL;

CREATE TABLE results AS
WITH own AS MATERIALIZED (
    SELECT
        f.*, list_position(['TSP', 'PM10', 'PM2.5', 'BC'], pollutant) AS fineness,
        coalesce(m.tonnes, CASE WHEN f.step > 1 THEN i.rate * f.amount END) AS tonnes
    FROM by_factor AS f
    LEFT JOIN measured AS m USING (stream, pollutant, year)
    LEFT JOIN implicit AS i USING (stream, pollutant, year)
),
-- A finer fraction follows the nearest coarser one that the plant has a figure for.
scaled AS (
    SELECT
        stream, fine.pollutant, year,
        arg_max(coarse.tonnes * fine.rate / coarse.rate, coarse.fineness) AS tonnes
    FROM own AS fine
    INNER JOIN own AS coarse USING (stream, year)
    WHERE fine.fineness > 1 AND fine.step > 1 AND fine.base IS NULL AND coarse.base IS NULL
        AND coarse.tonnes IS NOT NULL AND coarse.fineness < fine.fineness
    GROUP BY ALL
)
SELECT
    stream, pollutant, year, rate, base,
    coalesce(own.tonnes, scaled.tonnes, CASE WHEN base IS NULL THEN rate * amount END) AS tonnes
FROM own
LEFT JOIN scaled USING (stream, pollutant, year);

CREATE TABLE totals AS
WITH RECURSIVE emissions AS (
    SELECT stream, pollutant, year, tonnes FROM results WHERE tonnes IS NOT NULL
    UNION ALL
    SELECT r.stream, r.pollutant, r.year, r.rate * e.tonnes
    FROM results AS r
    INNER JOIN emissions AS e ON (r.stream, r.base, r.year) = (e.stream, e.pollutant, e.year)
    WHERE r.tonnes IS NULL
)
SELECT
    year,
    CASE
        WHEN pollutant = 'CO2' AND fuel = 'wood' AND starts_with(crf, '1A') THEN '1D3'
        WHEN pollutant IN ('CO2', 'CH4', 'N2O') THEN crf
        ELSE nfr
    END AS category,
    pollutant, sum(tonnes) AS tonnes
FROM emissions
INNER JOIN streams USING (stream)
INNER JOIN activities USING (activity)
GROUP BY ALL;
