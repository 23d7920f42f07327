-- Purpose: calc.secret_pairs, made safe against subtracting an earlier submission from this one.
-- Grain:   pair, with its years. `crf` or `nfr` is the category of a figure that is no longer there.
-- Rule:    whatever did not change is taken to be known not to have. A pair then protects only if both
--          its figures were there before, and their public factors have changed alike (calc.shifts).
--          Otherwise each stands alone, so that every sum of it is hidden; and so does a confidential
--          figure that went. A quantity came or went with all its stream's emissions.
CREATE OR REPLACE FUNCTION calc.lasting_pairs(of_years integer[], against text[])
RETURNS TABLE (
    years int4multirange, item text, is_secret boolean,
    activity text, plant text, fuel_group text, inside double precision,
    other_activity text, other_plant text, other_group text, other_inside double precision,
    crf text, nfr text
)
LANGUAGE sql STABLE
AS $$
    WITH pairs AS (
        SELECT * FROM calc.secret_pairs(of_years)
    ),

    emitted AS (
        SELECT *
        FROM calc.shifts(ARRAY(SELECT stream FROM pairs UNION SELECT other_stream FROM pairs), against)
        WHERE against <> '{}'
    ),

    shifts AS (
        SELECT
            submission, activity, coalesce(plant, '') AS plant, stream, fuel_group, year, pollutant AS item,
            CASE WHEN count(*) = count(shift) THEN min(shift) END AS shift
        FROM emitted
        GROUP BY 1, 2, 3, 4, 5, 6, 7
        UNION ALL
        SELECT
            submission, activity, coalesce(plant, ''), stream, fuel_group, year,
            unnest(ARRAY['consumption', 'production']), CASE WHEN count(shift) > 0 THEN 1 END
        FROM emitted
        GROUP BY 1, 2, 3, 4, 5, 6
    ),

    compared AS (
        SELECT p.*, earlier.submission, earlier.year
        FROM pairs AS p
        CROSS JOIN LATERAL unnest(of_years) AS y (year)
        INNER JOIN (
            SELECT submission, unnest(years) AS year FROM calc.frozen_years WHERE submission = ANY(against)
        ) AS earlier ON y.year = earlier.year
        WHERE against <> '{}' AND p.years @> y.year AND p.other_activity IS NOT NULL
    ),

    exposed AS (
        SELECT p.*
        FROM compared AS p
        LEFT JOIN shifts AS a
            ON
                (p.submission, p.activity, coalesce(p.plant, ''), coalesce(p.stream, 0), p.year, p.item)
                = (a.submission, a.activity, a.plant, a.stream, a.year, a.item)
        LEFT JOIN shifts AS b
            ON (p.submission, p.other_stream, p.year, p.item) = (b.submission, b.stream, b.year, b.item)
        WHERE NOT coalesce(abs(a.shift - CASE WHEN p.other_stream IS NULL THEN 1 ELSE b.shift END) < 1e-9, FALSE)
    )

    SELECT
        years, item, is_secret, activity, plant, fuel_group, inside,
        other_activity, other_plant, other_group, other_inside, NULL, NULL
    FROM pairs
    UNION ALL
    SELECT
        range_agg(int4range(year, year + 1)), item, is_secret, activity, plant, fuel_group, inside,
        NULL, NULL, NULL, NULL, NULL, NULL
    FROM exposed
    GROUP BY item, is_secret, activity, plant, fuel_group, inside
    UNION ALL
    SELECT
        int4multirange(int4range(e.year, e.year + 1)), gone.item, TRUE, e.activity, e.plant, e.fuel_group, 1,
        NULL, NULL, NULL, NULL,
        CASE e.convention WHEN 'CRF' THEN e.category END, CASE e.convention WHEN 'NFR' THEN e.category END
    FROM emitted AS e
    CROSS JOIN unnest(ARRAY[e.pollutant, 'consumption', 'production']) AS gone (item)
    WHERE e.went;
$$;

COMMENT ON FUNCTION calc.lasting_pairs IS 'The pairs, and the figures that an earlier submission leaves unprotected.';
