-- Purpose: pair each figure that must be able to change unseen with another that changes the other way.
-- Grain:   pair, with its years. A figure for which there is no other stands alone.
-- Rule:    the other is the secondary stream's figure, if that balances it. What
--          submissions.unprotected_figures asks for beyond that is taken from the figure's own activity, else
--          from its secondary activities in their order, else from anywhere: each candidate wins the years
--          that no better one has. An independent figure in an public category is a secondary activity too. A
--          memo item, and an air pollutant outside the EMEP area, share no total with any candidate, and
--          stand alone.
CREATE OR REPLACE FUNCTION submissions.suppression_pairs(of_years integer[])
RETURNS TABLE (
    years int4multirange, item text, is_confidential boolean,
    stream bigint, activity text, plant text, fuel_group text, inside double precision,
    other_stream bigint, other_activity text, other_plant text, other_group text,
    other_inside double precision
)
LANGUAGE sql STABLE
AS $$
    -- What several steps read is worked out once, and handed to them.
    WITH given AS MATERIALIZED (
        SELECT
            ARRAY(SELECT s FROM submissions.marked_streams AS s) AS streams_marked,
            ARRAY(SELECT c FROM submissions.secondary_activities AS c) AS choices
    ),

    needed AS MATERIALIZED (
        SELECT n.* FROM given CROSS JOIN LATERAL submissions.unprotected_figures(of_years, streams_marked, choices) AS n
    ),

    unprotected AS (
        SELECT
            row_number() OVER () AS need, n.*, coalesce(p.convention, 'CRF') AS convention,
            coalesce(c.in_total, p.pollutant IS NULL)
            AND (n.inside > 0 OR p.convention IS DISTINCT FROM 'NFR') AS counts
        FROM needed AS n
        LEFT JOIN ref.pollutants AS p ON n.item = p.pollutant
        LEFT JOIN base.activity_categories AS c
            ON (n.activity, coalesce(p.convention, 'CRF')) = (c.activity, c.convention)
    ),

    candidates AS (
        SELECT * FROM submissions.secondary_candidates(of_years)
    ),

    anywhere AS (
        SELECT *
        FROM (
            SELECT *, base.union_of_years(years) OVER better AS taken
            FROM candidates
            WINDOW better AS (
                PARTITION BY item, is_independent, fuel_group ORDER BY priority, plant NULLS FIRST
                ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
            )
        ) AS ordered
        WHERE NOT taken @> years
    ),

    -- A figure that needs an independent one and finds none stands alone, and has no use for a secondary activity.
    wanted AS (
        SELECT n.need, n.item, n.activity, n.serves, n.convention, n.fuel_group, n.years, kind.is_independent
        FROM unprotected AS n
        CROSS JOIN LATERAL (VALUES (TRUE, n.needs_independent), (FALSE, n.needs_other_category))
            AS kind (is_independent, needed)
        WHERE kind.needed AND n.counts
            AND (NOT n.needs_independent OR n.item IN (SELECT item FROM anywhere WHERE is_independent))
    ),

    choices AS MATERIALIZED (
        SELECT w.*, c.secondary, c.priority
        FROM wanted AS w
        INNER JOIN unnest((SELECT choices FROM given)) AS c ON (w.serves, w.convention) = (c.activity, c.convention)
    ),

    options AS (
        SELECT w.need, w.years AS wanted, w.fuel_group AS own_group, 0 AS choice, o.*
        FROM wanted AS w
        INNER JOIN candidates AS o ON (w.item, w.is_independent, w.activity) = (o.item, o.is_independent, o.activity)
        WHERE w.is_independent AND w.activity = w.serves
        UNION ALL
        SELECT c.need, c.years, c.fuel_group, c.priority, o.*
        FROM choices AS c
        INNER JOIN candidates AS o ON (c.item, c.is_independent, c.secondary) = (o.item, o.is_independent, o.activity)
        UNION ALL
        SELECT
            w.need, w.years, w.fuel_group, 9,
            o.item, o.is_independent, o.activity, o.plant, o.fuel_group, o.years, o.is_public, o.priority
        FROM wanted AS w
        INNER JOIN anywhere AS o ON (w.item, w.is_independent) = (o.item, o.is_independent)
    ),

    chosen AS (
        SELECT need, is_independent, is_public, activity, plant, fuel_group, years - taken AS years
        FROM (
            SELECT
                need, is_independent, is_public, activity, plant, fuel_group, wanted * years AS years,
                base.union_of_years(years) OVER better AS taken
            FROM options
            WHERE wanted && years AND (item <> 'CO2' OR (own_group = 'biomass') = (fuel_group = 'biomass'))
            WINDOW better AS (
                PARTITION BY need, is_independent
                ORDER BY choice, own_group <> fuel_group, priority, fuel_group, plant NULLS FIRST
                ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
            )
        ) AS ordered
        WHERE NOT taken @> years
    ),

    met AS (
        SELECT
            n.need, coalesce(range_agg(c.years) FILTER (WHERE c.is_independent), '{}') AS by_independent,
            coalesce(range_agg(c.years) FILTER (WHERE c.is_independent AND NOT c.is_public), '{}') AS by_neighbour,
            coalesce(range_agg(c.years) FILTER (WHERE NOT c.is_independent), '{}') AS by_other_category
        FROM unprotected AS n
        LEFT JOIN chosen AS c ON n.need = c.need
        GROUP BY n.need
    ),

    left_over AS (
        SELECT
            n.need,
            CASE WHEN n.needs_independent THEN n.years - m.by_independent ELSE '{}' END AS without_independent, m.by_other_category,
            CASE WHEN NOT n.needs_other_category THEN '{}' WHEN n.needs_independent THEN m.by_neighbour ELSE n.years END
                AS other_category_years
        FROM unprotected AS n
        INNER JOIN met AS m ON n.need = m.need
    ),

    others AS (
        SELECT need, years, other_stream, other_activity, other_plant, other_group, other_inside,
            FALSE AS is_other_category
        FROM unprotected
        WHERE other_activity IS NOT NULL
        UNION ALL
        SELECT
            need, CASE WHEN c.is_independent THEN c.years ELSE c.years * l.other_category_years END,
            NULL, c.activity, c.plant, c.fuel_group, 1, NOT c.is_independent
        FROM chosen AS c
        INNER JOIN left_over AS l USING (need)
        UNION ALL
        SELECT need, without_independent + (other_category_years - by_other_category), NULL, NULL, NULL, NULL, NULL, FALSE
        FROM left_over
    )

    SELECT
        o.years, n.item, n.is_confidential, n.stream, n.activity, n.plant, n.fuel_group, n.inside,
        o.other_stream, o.other_activity, o.other_plant, o.other_group,
        CASE WHEN o.is_other_category AND n.inside > 0 THEN n.inside ELSE o.other_inside END
    FROM unprotected AS n
    INNER JOIN others AS o ON n.need = o.need
    WHERE NOT isempty(o.years);
$$;
