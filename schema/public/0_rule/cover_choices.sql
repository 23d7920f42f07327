-- Purpose: choose one cover for all the pollutants and years of a confidential activity.
-- Grain:   activity with a confidential plant, convention, and its three best covers (`place`).
-- Rule:    any cover is safe; the choice only limits how much is hidden. It is made on the first
--          year that has a confidential plant, so that it lasts from one submission to the next.
--          Best is the activity that has most of the plants' gases and fuel groups, is nearest in
--          the CRF tree, and is smallest. It serves NFR too, unless another has more of their air
--          pollutants. Memo items cover only memo items, since they share no total with the rest.
CREATE OR REPLACE VIEW calc.cover_choices AS
WITH bits AS (
    -- A set of pollutants is a bit for each, so that what two sets share can be counted at once.
    SELECT
        convention, pollutant,
        1::bigint << (row_number() OVER (PARTITION BY convention ORDER BY pollutant))::integer AS bit
    FROM ref.pollutants
),

figures AS (
    SELECT DISTINCT TRUE AS is_secret, activity, pollutant, fuel_group, 0 AS tonnes
    FROM calc.results
    WHERE plant = any(array(SELECT plant FROM input.plants WHERE confidential))
    UNION ALL
    SELECT FALSE, activity, pollutant, fuel_group, tonnes
    FROM calc.totals
    WHERE tonnes > 0 AND year = (
        SELECT min(lower(s.years)) FROM calc.series AS s INNER JOIN input.plants AS p USING (plant) WHERE p.confidential
    )
),

profiles AS (
    SELECT
        f.is_secret, f.activity, sum(f.tonnes) AS size,
        coalesce(bit_or(b.bit) FILTER (WHERE b.convention = 'CRF'), 0) AS gases,
        coalesce(bit_or(b.bit) FILTER (WHERE b.convention = 'NFR'), 0) AS air
    FROM figures AS f
    INNER JOIN bits AS b ON f.pollutant = b.pollutant
    GROUP BY f.is_secret, f.activity
),

placed AS (
    SELECT p.*, a.crf, coalesce(burned.fuels, 0) AS fuels, coalesce(c.kind, n.kind) AS kind
    FROM profiles AS p
    INNER JOIN calc.reported_activities AS a ON p.activity = a.activity
    LEFT JOIN ref.categories AS c ON a.crf = c.crf
    LEFT JOIN ref.categories AS n ON a.nfr = n.nfr
    LEFT JOIN (
        SELECT s.activity, bit_or(1::bigint << g.position) AS fuels
        FROM calc.series AS s
        INNER JOIN ref.fuel_groups AS g ON s.fuel_group = g.fuel_group
        GROUP BY s.activity
    ) AS burned ON p.activity = burned.activity
    WHERE p.is_secret OR p.activity IN (SELECT activity FROM calc.open_activities)
),

compared AS (
    SELECT
        s.activity, c.activity AS cover, c.size::double precision AS size,
        bit_count((s.gases & c.gases)::bit(64)) AS gases,
        bit_count((s.air & c.air)::bit(64)) AS air,
        bit_count((s.fuels & c.fuels)::bit(64)) AS fuels,
        CASE
            WHEN s.gases & c.gases = 0 THEN 0
            WHEN left(s.crf, 4) = left(c.crf, 4) THEN 4
            WHEN left(s.crf, 3) = left(c.crf, 3) THEN 3
            WHEN left(s.crf, 2) = left(c.crf, 2) THEN 2
            WHEN left(s.crf, 1) = left(c.crf, 1) THEN 1
            ELSE 0
        END AS nearness
    FROM placed AS s
    INNER JOIN placed AS c ON s.kind = c.kind
    WHERE s.is_secret AND NOT c.is_secret
),

for_crf AS (
    SELECT
        *,
        row_number() OVER (
            PARTITION BY activity
            ORDER BY
                gases DESC, least(gases, fuels, 1) DESC, nearness DESC, air DESC, fuels DESC, size ASC, cover ASC
        ) AS crf_place
    FROM compared
),

for_both AS (
    SELECT
        *,
        row_number() OVER (PARTITION BY activity ORDER BY air DESC, least(crf_place, 2) ASC, size ASC, cover ASC)
            AS nfr_place
    FROM for_crf
)

SELECT b.activity, choice.convention COLLATE "C" AS convention, b.cover, choice.place
FROM for_both AS b
CROSS JOIN LATERAL (VALUES ('CRF', b.crf_place), ('NFR', b.nfr_place)) AS choice (convention, place)
WHERE choice.place <= 3;

COMMENT ON VIEW calc.cover_choices IS 'The activities that best cover each confidential one.';
