-- Purpose: the methods and the types of factor behind each sum.
-- Grain:   year, category or parent, and family of gases, where there is an emission.
-- Rule:    those of tables.methods_used. An imported estimate has what its workbook's Summary3 said, or
--          else OTH, for as long as any imported figure stands under that row.
-- Source:  CRT, Summary3, and the lists of methods and factors at its foot.
CREATE OR REPLACE VIEW tables.crf_method_table AS
WITH words AS (
    SELECT y.year, u.crf, u.family, u.imported, FALSE AS is_said, u.method, u.source_type
    FROM tables.all_rows(NULL::tables.methods_used) AS u
    INNER JOIN engine.years AS y ON u.years @> y.year
    UNION ALL
    SELECT
        e.year::integer, t.ancestor, split_part(e.item, ' ', 1), NULL, TRUE,
        CASE WHEN e.item LIKE '% method' THEN word END, CASE WHEN e.item LIKE '% factor' THEN word END
    FROM input.crt_entries AS e
    INNER JOIN base.category_tree AS t ON e.crf = t.category AND t.convention = 'CRF'
    CROSS JOIN LATERAL string_to_table(e.text, ',') AS word
    WHERE e.item ~ ' (method|factor)$'
),

lists AS (
    SELECT
        year, crf, family,
        array_agg(method) FILTER (WHERE NOT imported) || CASE
            WHEN bool_or(imported) THEN coalesce(array_agg(method) FILTER (WHERE is_said AND method <> ''), '{OTH}')
        END AS methods,
        array_agg(source_type) FILTER (WHERE NOT imported) || CASE
            WHEN bool_or(imported)
                THEN coalesce(array_agg(source_type) FILTER (WHERE is_said AND source_type <> ''), '{OTH}')
        END AS types
    FROM words
    GROUP BY year, crf, family
    HAVING NOT bool_and(is_said)
)

SELECT
    year, crf, family AS gas,
    (SELECT string_agg(DISTINCT word, ',' ORDER BY word) FROM unnest(methods) AS word) AS methods,
    (
        SELECT string_agg(known.type, ',' ORDER BY known.place)
        FROM unnest(ARRAY['D', 'CR', 'CS', 'PS', 'M', 'OTH']) WITH ORDINALITY AS known (type, place)
        WHERE known.type = any(types)
    ) AS factor_types
FROM lists;
