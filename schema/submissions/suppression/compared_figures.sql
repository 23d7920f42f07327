-- Purpose: set each confidential stream against its secondary stream, figure by figure.
-- Grain:   confidential stream, secondary stream's stream and item, with the years in which they weigh alike.
--          One side may be missing.
-- Rule:    let the stream grow and its secondary stream shrink. An item is `balanced` if its sum over the two
--          need not change: one side is independent, or both follow their quantities by the same factor, or
--          they are the same ratio of an item that is balanced. A secondary stream that leaves more pollutants
--          unbalanced than the stream has is not used.
CREATE OR REPLACE FUNCTION submissions.compared_figures(
    of_years integer[], streams_marked submissions.marked_streams[], choices submissions.secondary_activities[]
) RETURNS TABLE (
    years int4multirange, item text, stream bigint, secondary_stream bigint, secondary_inside double precision,
    balanced boolean, is_zero boolean, is_a_tenth boolean, secondary_can_stay boolean
)
LANGUAGE sql STABLE
AS $$
    WITH secondaries AS (
        SELECT * FROM submissions.secondary_streams(of_years, streams_marked, choices)
    ),

    sides AS MATERIALIZED (
        SELECT
            ARRAY(SELECT s FROM unnest(streams_marked) AS s WHERE is_confidential) AS own,
            ARRAY(SELECT s FROM unnest(streams_marked) AS s
                WHERE source IN (SELECT secondary FROM secondaries)) AS other
    ),

    own AS (
        SELECT f.* FROM sides CROSS JOIN LATERAL submissions.stream_figures(of_years, sides.own) AS f
    ),

    other AS (
        SELECT p.source AS serves, p.secondary_inside, p.same_side, f.*
        FROM (SELECT f.*
        FROM sides CROSS JOIN LATERAL submissions.stream_figures(of_years, sides.other) AS f OFFSET 0) AS f
        INNER JOIN secondaries AS p ON (f.source, f.year) = (p.secondary, p.year)
        WHERE f.size <> 0
    ),

    side_by_side AS (
        SELECT
            coalesce(s.source, c.serves) AS source, coalesce(s.year, c.year) AS year,
            coalesce(s.item, c.item) AS item, s.stream, c.stream AS secondary_stream, c.secondary_inside,
            s.size = 0 AS is_zero, abs(c.size) >= 9 * abs(s.size) AS is_a_tenth,
            c.is_independent AS secondary_is_independent, c.ratio_of AS secondary_ratio_of,
            coalesce(s.ratio_of, c.ratio_of) IS NOT NULL AS is_ratio,
            s.is_independent OR c.is_independent AS either_independent,
            -- Two products may have no common sum, a shared stack moves the secondary stream's other streams
            -- too, and the NFR tables hold only what is inside.
            CASE
                WHEN s.item = 'production' OR c.shares_particles THEN NULL
                WHEN NOT c.same_side AND s.item NOT IN (SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF')
                    THEN NULL
                WHEN s.size <> 0 OR (s.is_independent AND NOT c.is_independent) THEN s.size / c.size
            END AS proportion
        FROM own AS s
        FULL JOIN other AS c ON (s.source, s.year, s.item, s.is_biomass) = (c.serves, c.year, c.item, c.is_biomass)
    ),

    proportions AS (
        SELECT
            source, year, array_agg(proportion) FILTER (WHERE either_independent) AS of_independent,
            min(proportion) FILTER (WHERE NOT (either_independent OR is_ratio)) AS of_co2
        FROM side_by_side
        WHERE proportion IS NOT NULL AND (either_independent OR item = 'CO2')
        GROUP BY source, year
    ),

    commonest AS (
        SELECT source, year, mode() WITHIN GROUP (ORDER BY proportion) AS proportion
        FROM side_by_side AS f
        WHERE
            NOT (either_independent OR is_ratio) AND proportion IS NOT NULL AND NOT EXISTS (
                SELECT FROM proportions AS p WHERE (f.source, f.year) = (p.source, p.year) AND p.of_co2 IS NOT NULL
            )
        GROUP BY source, year
    ),

    -- A secondary stream's ratios stay as they are if all that they rest on is independent, and has nothing to take up.
    moving AS (
        SELECT source, year
        FROM side_by_side
        WHERE
            secondary_ratio_of IS NOT NULL OR (
                item IN (SELECT secondary_ratio_of FROM side_by_side WHERE secondary_ratio_of IS NOT NULL)
                AND (proportion IS NOT NULL OR NOT secondary_is_independent)
            )
        GROUP BY source, year
        HAVING array_agg(secondary_ratio_of) && array_agg(item) FILTER (WHERE secondary_ratio_of IS NULL)
    ),

    -- The quantities change in the proportion of CO2 if they can, else in that of most items.
    changes AS MATERIALIZED (
        SELECT
            source, year, p.of_independent, coalesce(p.of_co2, c.proportion) AS of_quantities,
            moving.year IS NULL AS ratios_stay
        FROM secondaries
        LEFT JOIN proportions AS p USING (source, year)
        LEFT JOIN commonest AS c USING (source, year)
        LEFT JOIN moving USING (source, year)
    ),

    weighed AS (
        SELECT
            source, year, f.item, f.stream, f.secondary_stream, f.secondary_inside, f.is_zero, f.is_a_tenth,
            f.secondary_is_independent OR secondary.ratio_stays AS secondary_can_stay,
            f.proportion IS NOT NULL AND NOT secondary.ratio_stays AND coalesce(
                f.either_independent OR abs(f.proportion - c.of_quantities) <= 1e-9 * abs(f.proportion)
                OR CASE WHEN f.is_ratio THEN EXISTS (
                    SELECT FROM unnest(c.of_independent) AS base WHERE abs(f.proportion - base) <= 1e-9 * abs(base)
                ) END,
                FALSE
            ) AS balanced
        FROM side_by_side AS f
        LEFT JOIN changes AS c USING (source, year)
        CROSS JOIN LATERAL (SELECT f.secondary_ratio_of IS NOT NULL AND c.ratios_stay AS ratio_stays) AS secondary
    ),

    useful AS (
        SELECT source, range_agg(int4range(year, year + 1)) AS years
        FROM (
            SELECT source, year
            FROM weighed
            WHERE balanced OR (stream IS NULL AND NOT secondary_can_stay)
            GROUP BY source, year
            HAVING
                bool_or(balanced)
                AND sum(CASE WHEN item IN ('consumption', 'production') THEN 0 WHEN balanced THEN 1 ELSE -1 END) >= 0
        ) AS yearly
        GROUP BY source
    ),

    lasting AS (
        SELECT
            source, item, stream, secondary_stream, secondary_inside, balanced, is_zero, is_a_tenth, secondary_can_stay,
            range_agg(int4range(year, year + 1)) AS years
        FROM weighed
        GROUP BY
            source, item, stream, secondary_stream, secondary_inside, balanced, is_zero, is_a_tenth, secondary_can_stay
    )

    SELECT
        l.years * u.years, l.item, l.stream, l.secondary_stream, l.secondary_inside,
        l.balanced, l.is_zero, l.is_a_tenth, l.secondary_can_stay
    FROM lasting AS l
    INNER JOIN useful AS u ON l.source = u.source AND l.years && u.years
    UNION ALL
    SELECT base.years_without(l.years, u.years), l.item, l.stream, NULL, NULL, FALSE, l.is_zero, NULL, NULL
    FROM lasting AS l
    LEFT JOIN useful AS u ON l.source = u.source
    WHERE l.stream IS NOT NULL AND (l.years <@ u.years) IS NOT TRUE;
$$;
