-- Purpose: choose one secondary activity for all the pollutants and years of a confidential activity.
-- Grain:   activity with a confidential plant, convention, and its three best secondary activities (`priority`).
-- Rule:    any secondary activity is safe; the choice only limits how much is hidden. It is made on the first
--          year that has a confidential plant, so that it lasts from one submission to the next.
--          Best is the activity that has most of the plants' gases and fuel groups, is nearest in
--          the CRF tree, and is smallest. It serves NFR too, unless another has more of their air
--          pollutants. Memo items serve only memo items, since they share no total with the rest.
CREATE OR REPLACE VIEW submissions.secondary_activities AS
WITH bits AS (
    -- A set of pollutants is a bit for each, so that what two sets share can be counted at once.
    SELECT
        convention, pollutant,
        1::bigint << (row_number() OVER (PARTITION BY convention ORDER BY pollutant))::integer AS bit
    FROM ref.pollutants
),

figures AS (
    SELECT DISTINCT TRUE AS is_confidential, activity, pollutant, fuel_group, 0 AS tonnes
    FROM engine.runs
    WHERE plant = any(array(SELECT plant FROM input.plants WHERE confidential))
    UNION ALL
    SELECT FALSE, activity, pollutant, fuel_group, tonnes
    FROM engine.totals
    WHERE tonnes > 0 AND year = (
        SELECT min(lower(years)) FROM engine.series WHERE plant IN (SELECT plant FROM input.plants WHERE confidential)
    )
),

profiles AS (
    SELECT
        f.is_confidential, f.activity, sum(f.tonnes) AS size,
        coalesce(bit_or(b.bit) FILTER (WHERE b.convention = 'CRF'), 0) AS gases,
        coalesce(bit_or(b.bit) FILTER (WHERE b.convention = 'NFR'), 0) AS air
    FROM figures AS f
    INNER JOIN bits AS b ON f.pollutant = b.pollutant
    GROUP BY f.is_confidential, f.activity
),

placed AS (
    SELECT p.*, a.crf, coalesce(burned.fuels, 0) AS fuels, coalesce(c.kind, n.kind) AS kind
    FROM profiles AS p
    INNER JOIN base.reported_activities AS a ON p.activity = a.activity
    LEFT JOIN ref.categories AS c ON a.crf = c.crf
    LEFT JOIN ref.categories AS n ON a.nfr = n.nfr
    LEFT JOIN (
        SELECT s.activity, bit_or(1::bigint << g.position) AS fuels
        FROM engine.series AS s
        INNER JOIN ref.fuel_groups AS g ON s.fuel_group = g.fuel_group
        GROUP BY s.activity
    ) AS burned ON p.activity = burned.activity
    WHERE p.is_confidential OR p.activity IN (SELECT activity FROM submissions.public_activities)
),

choices AS MATERIALIZED (
    SELECT activity, kind, crf, gases, air, fuels, size::double precision AS size FROM placed WHERE NOT is_confidential
)

SELECT s.activity, best.convention COLLATE "C" AS convention, best.secondary, best.priority
FROM placed AS s
CROSS JOIN
    LATERAL (
        WITH compared AS (
            SELECT
                c.activity AS secondary, c.size,
                bit_count((s.gases & c.gases)::bit(64)) AS gases,
                bit_count((s.air & c.air)::bit(64)) AS air,
                bit_count((s.fuels & c.fuels)::bit(64)) AS fuels,
                CASE
                    WHEN s.gases & c.gases = 0 OR (ascii(s.crf) = ascii(c.crf)) IS NOT TRUE THEN 0
                    WHEN left(s.crf, 2) <> left(c.crf, 2) THEN 1
                    WHEN left(s.crf, 3) <> left(c.crf, 3) THEN 2
                    WHEN left(s.crf, 4) <> left(c.crf, 4) THEN 3
                    ELSE 4
                END AS nearness
            FROM choices AS c
            WHERE s.kind = c.kind
        ),

        for_crf AS (
            SELECT secondary
            FROM compared
            ORDER BY
                gases DESC, least(gases, fuels, 1) DESC, nearness DESC, air DESC, fuels DESC, size ASC, secondary ASC
            LIMIT 3
        ),

        for_nfr AS (
            SELECT secondary
            FROM compared
            ORDER BY air DESC, secondary = (SELECT secondary FROM for_crf LIMIT 1) DESC, size ASC, secondary ASC
            LIMIT 3
        )

        SELECT 'CRF' AS convention, secondary, row_number() OVER () AS priority FROM for_crf
        UNION ALL
        SELECT 'NFR', secondary, row_number() OVER () FROM for_nfr
    ) AS best
WHERE s.is_confidential;
