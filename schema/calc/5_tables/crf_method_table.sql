-- Purpose: the methods and the types of factor behind each sum.
-- Grain:   year, category or parent, and family of gases, where there is an emission.
-- Rule:    what the fallback really used. An outside total with no tier counts by its source type,
--          but PS is no method: a plant-specific figure is tier 3. An imported estimate has what its
--          workbook's Summary3 said, for as long as any imported figure stands under that row.
-- Source:  CRT, Summary3, and the lists of methods and factors at its foot.
CREATE OR REPLACE VIEW calc.crf_method_table AS
WITH runs AS (
    SELECT DISTINCT
        calc.reported_in(a.crf, r.pollutant, r.fuel_group) AS crf, p.family, a.stand_in,
        r.first_year, r.last_year, r.source_type,
        coalesce(r.tier, replace(r.source_type, 'PS', 'T3')) AS method
    FROM calc.results AS r
    INNER JOIN ref.pollutants AS p ON r.pollutant = p.pollutant AND p.convention = 'CRF'
    INNER JOIN calc.reported_activities AS a ON r.activity = a.activity
    WHERE a.crf IS NOT NULL
),

used AS (
    SELECT
        y.year, t.ancestor AS crf, r.family, bool_or(r.stand_in) AS imported,
        array_agg(DISTINCT r.method) FILTER (WHERE NOT r.stand_in) AS methods,
        array_agg(DISTINCT r.source_type) FILTER (WHERE NOT r.stand_in) AS types
    FROM (
        SELECT crf, family, stand_in, method, source_type, range_agg(input.period(first_year, last_year)) AS years
        FROM runs
        GROUP BY crf, family, stand_in, method, source_type
    ) AS r
    INNER JOIN calc.years AS y ON r.years @> y.year
    INNER JOIN calc.category_tree AS t ON r.crf = t.category AND t.convention = 'CRF'
    GROUP BY y.year, t.ancestor, r.family
),

said AS (
    SELECT
        e.year::integer AS year, t.ancestor AS crf, split_part(e.item, ' ', 1) AS family,
        array_agg(word) FILTER (WHERE e.item LIKE '% method') AS methods,
        array_agg(word) FILTER (WHERE e.item LIKE '% factor') AS types
    FROM input.crt_entries AS e
    INNER JOIN calc.category_tree AS t ON e.crf = t.category AND t.convention = 'CRF'
    CROSS JOIN LATERAL string_to_table(e.text, ',') AS word
    WHERE e.item ~ ' (method|factor)$'
    GROUP BY e.year::integer, t.ancestor, split_part(e.item, ' ', 1)
)

SELECT
    u.year, u.crf, u.family AS gas,
    array_to_string(array(
        SELECT DISTINCT word COLLATE "C" AS method
        FROM unnest(u.methods || CASE WHEN u.imported THEN coalesce(s.methods, '{OTH}') END) AS word
        ORDER BY method
    ), ',') AS methods,
    (
        SELECT string_agg(known.type, ',' ORDER BY known.place)
        FROM unnest(ARRAY['D', 'CR', 'CS', 'PS', 'M', 'OTH']) WITH ORDINALITY AS known (type, place)
        WHERE known.type = any(u.types || CASE WHEN u.imported THEN coalesce(s.types, '{OTH}') END)
    ) AS factor_types
FROM used AS u
LEFT JOIN said AS s ON (u.year, u.crf, u.family) = (s.year, s.crf, s.family);

COMMENT ON VIEW calc.crf_method_table IS 'The tiers and source types behind each category and gas.';
