-- Purpose: how emissions with no place of their own are spread over provinces.
-- Grain:   activity, technology, year and province.
-- Rule:    the weights in force that year: those that name the technology if there are any, else
--          those that name none. Weights that are all zero place nothing. An imported row of
--          Annex I holds only the EMEP area, so no province outside it takes a share of one.
CREATE OR REPLACE VIEW calc.proxy_shares AS
WITH weights AS (
    SELECT p.*, p.weight::numeric AS exact_weight, o.province IS NULL AS in_emep
    FROM input.proxies AS p
    INNER JOIN input.activities AS a ON p.activity = a.activity
    LEFT JOIN calc.outside_provinces AS o ON p.province = o.province
    WHERE o.province IS NULL OR NOT a.stand_in OR a.nfr IS NULL
),

in_force AS (
    SELECT
        s.activity, s.technology, s.year, w.province, w.in_emep, w.exact_weight AS weight, w.id AS proxy_id,
        rank() OVER (PARTITION BY s.activity, s.technology, s.year ORDER BY w.technology IS NULL) AS place
    FROM (
        SELECT DISTINCT activity, technology, year
        FROM calc.series_years
        WHERE plant IS NULL AND activity IN (SELECT activity FROM input.proxies)
    ) AS s
    INNER JOIN weights AS w
        ON
            s.activity = w.activity AND calc.covers(w.technology, s.technology)
            AND input.period(w.from_year, w.to_year) @> s.year
)

SELECT
    activity, technology, year, province, proxy_id,
    weight::double precision / sum(weight) OVER (PARTITION BY activity, technology, year)::double precision AS share,
    weight, in_emep
FROM in_force
WHERE place = 1 AND weight > 0;

COMMENT ON VIEW calc.proxy_shares IS 'Each province''s share of an activity''s national emissions.';
