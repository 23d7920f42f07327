-- Purpose: set each confidential stream against its partner, figure by figure.
-- Grain:   confidential source, year, item, and whether the fuel is biomass. One side may be missing.
-- Rule:    let the stream grow and its partner shrink. An item is `balanced` if its sum over the two
--          need not change: one side is free, or both follow their quantities by the same factor, or
--          they are the same ratio of an item that is balanced. A partner that leaves more pollutants
--          unbalanced than the stream has is not used.
CREATE OR REPLACE FUNCTION calc.weighed_figures(of_years integer[])
RETURNS TABLE (
    year integer, item text, balanced boolean,
    stream bigint, activity text, plant text, fuel_group text, inside double precision,
    size double precision, is_free boolean,
    partner_stream bigint, partner_activity text, partner_plant text, partner_group text,
    partner_inside double precision, partner_size double precision, partner_can_stay boolean
)
LANGUAGE sql STABLE
AS $$
    WITH partners AS (
        SELECT * FROM calc.partners(of_years)
    ),

    secrets AS (
        SELECT source FROM calc.known_streams WHERE is_secret
    ),

    figures AS (
        SELECT *, fuel_group = 'biomass' AS biomass
        FROM calc.stream_figures(ARRAY(TABLE secrets UNION SELECT partner FROM partners), of_years)
    ),

    own AS (
        SELECT * FROM figures WHERE source IN (TABLE secrets)
    ),

    other AS (
        SELECT p.source AS serves, f.*
        FROM partners AS p
        INNER JOIN figures AS f ON (p.partner, p.year) = (f.source, f.year)
        WHERE f.size <> 0
    ),

    side_by_side AS (
        SELECT
            coalesce(s.source, c.serves) AS source, coalesce(s.year, c.year) AS year,
            coalesce(s.item, c.item) AS item,
            s.stream, s.activity, s.plant, s.fuel_group, s.inside, s.size, s.is_free,
            c.stream AS partner_stream, c.activity AS partner_activity, c.plant AS partner_plant,
            c.fuel_group AS partner_group, c.inside AS partner_inside, c.size AS partner_size,
            c.is_free AS partner_is_free,
            c.ratio_of AS partner_ratio_of, coalesce(s.ratio_of, c.ratio_of) IS NOT NULL AS is_ratio,
            s.is_free OR c.is_free AS either_free,
            -- Two products may have no common sum, a shared stack moves the partner's other streams
            -- too, and the NFR tables hold only what is inside.
            CASE
                WHEN s.item = 'production' OR c.shares_particles THEN NULL
                WHEN
                    s.inside <> c.inside
                    AND s.item NOT IN (SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF')
                    THEN NULL
                WHEN s.size <> 0 OR (s.is_free AND NOT c.is_free) THEN s.size / c.size
            END AS proportion
        FROM own AS s
        FULL JOIN other AS c ON (s.source, s.year, s.item, s.biomass) = (c.serves, c.year, c.item, c.biomass)
    ),

    -- A partner's ratios stay as they are if all that they rest on is free, and has nothing to take up.
    still AS (
        SELECT source, year
        FROM side_by_side
        WHERE partner_stream IS NOT NULL
        GROUP BY source, year
        HAVING NOT coalesce(
            array_agg(partner_ratio_of) FILTER (WHERE partner_ratio_of IS NOT NULL)
            && array_agg(item) FILTER (
                WHERE partner_ratio_of IS NULL AND (proportion IS NOT NULL OR NOT partner_is_free)
            ),
            FALSE
        )
    ),

    -- The proportion in which the quantities change: that of CO2 if it can be, else of any one item.
    proportions AS (
        SELECT
            source, year, array_agg(proportion) FILTER (WHERE either_free) AS of_free,
            coalesce(
                min(proportion) FILTER (WHERE NOT (either_free OR is_ratio) AND item = 'CO2'),
                mode() WITHIN GROUP (ORDER BY proportion) FILTER (WHERE NOT (either_free OR is_ratio))
            ) AS of_quantities
        FROM side_by_side
        WHERE proportion IS NOT NULL
        GROUP BY source, year
    ),

    weighed AS (
        SELECT
            f.*, f.partner_is_free OR still.year IS NOT NULL AS partner_can_stay,
            f.proportion IS NOT NULL AND still.year IS NULL AND coalesce(
                f.either_free OR abs(f.proportion - p.of_quantities) <= 1e-9 * abs(f.proportion)
                OR CASE WHEN f.is_ratio THEN EXISTS (
                    SELECT FROM unnest(p.of_free) AS base WHERE abs(f.proportion - base) <= 1e-9 * abs(base)
                ) END,
                FALSE
            ) AS balanced
        FROM side_by_side AS f
        LEFT JOIN proportions AS p ON (f.source, f.year) = (p.source, p.year)
        LEFT JOIN still ON (f.source, f.year) = (still.source, still.year) AND f.partner_ratio_of IS NOT NULL
    ),

    useful AS (
        SELECT source, year
        FROM weighed
        CROSS JOIN LATERAL (SELECT item NOT IN ('consumption', 'production') AS is_emission) AS kind
        GROUP BY source, year
        HAVING
            bool_or(balanced)
            AND count(*) FILTER (WHERE is_emission AND balanced)
            >= count(*) FILTER (WHERE is_emission AND stream IS NULL AND NOT partner_can_stay)
    )

    SELECT
        year, w.item, w.balanced AND u.source IS NOT NULL,
        w.stream, w.activity, w.plant, w.fuel_group, w.inside, w.size, w.is_free,
        CASE WHEN u.source IS NOT NULL THEN w.partner_stream END, w.partner_activity, w.partner_plant,
        w.partner_group, w.partner_inside, w.partner_size, w.partner_can_stay
    FROM weighed AS w
    LEFT JOIN useful AS u USING (source, year)
    WHERE w.stream IS NOT NULL OR u.source IS NOT NULL;
$$;

COMMENT ON FUNCTION calc.weighed_figures IS 'The figures of each confidential stream, beside its partner''s.';
