-- Purpose: submissions.suppression_pairs, made safe against subtracting an earlier submission from this one.
-- Grain:   pair, with its years. `crf` or `nfr` is the category of a figure that is no longer there.
-- Rule:    a reader is assumed to know which figures stayed the same. A pair then protects only if both
--          its figures were there before, and their public factors have changed alike (archive.factor_changes).
--          Otherwise each stands alone, so that every sum of it is hidden; and so does a confidential
--          figure that went.
CREATE OR REPLACE FUNCTION submissions.pairs_across_submissions(of_years integer[], against text[])
RETURNS TABLE (
    years int4multirange, item text, is_confidential boolean,
    activity text, plant text, fuel_group text, inside double precision,
    other_activity text, other_plant text, other_group text, other_inside double precision,
    crf text, nfr text
)
LANGUAGE sql STABLE
AS $$
    WITH pairs AS (
        SELECT row_number() OVER () AS pair, * FROM submissions.suppression_pairs(of_years)
    ),

    ends AS (
        SELECT p.pair, p.item, p.years, e.*
        FROM pairs AS p
        CROSS JOIN LATERAL (VALUES (1, p.stream), (-1, p.other_stream)) AS e (sign, stream)
        WHERE e.stream IS NOT NULL
    ),

    changes AS (
        SELECT *
        FROM archive.factor_changes(ARRAY(SELECT DISTINCT stream FROM ends), against)
        WHERE against <> '{}'
    ),

    exposed AS (
        SELECT e.pair, y.year
        FROM changes AS s
        INNER JOIN ends AS e USING (stream, item)
        INNER JOIN unnest(of_years) AS y (year) ON s.years @> y.year AND e.years @> y.year
        GROUP BY e.pair, s.submission, y.year
        HAVING bool_or(s.factor_ratio IS NULL) OR abs(sum(e.sign * (s.factor_ratio - 1))) >= 1e-9
    )

    SELECT
        years, item, is_confidential, activity, plant, fuel_group, inside,
        other_activity, other_plant, other_group, other_inside, NULL, NULL
    FROM pairs
    UNION ALL
    SELECT e.years, item, is_confidential, activity, plant, fuel_group, inside, NULL, NULL, NULL, NULL, NULL, NULL
    FROM (SELECT pair, range_agg(int4range(year, year + 1)) AS years FROM exposed GROUP BY pair) AS e
    INNER JOIN pairs USING (pair)
    WHERE other_activity IS NOT NULL
    UNION ALL
    SELECT
        s.years, gone.item, TRUE, s.activity, s.plant, s.fuel_group, 1, NULL, NULL, NULL, NULL,
        CASE s.convention WHEN 'CRF' THEN s.category END, CASE s.convention WHEN 'NFR' THEN s.category END
    FROM changes AS s
    CROSS JOIN unnest(ARRAY[s.item, 'consumption', 'production']) AS gone (item)
    WHERE s.is_gone;
$$;
