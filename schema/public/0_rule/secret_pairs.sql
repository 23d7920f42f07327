-- Purpose: pair each figure that must be able to change unseen with another that changes the other way.
-- Grain:   pair. A figure for which there is no other stands alone.
-- Rule:    the other is the partner's figure, if that balances it. What calc.needs asks for beyond
--          that is taken from the figure's own activity, else from its covers in their order, else from
--          anywhere, by the same order for all years and pollutants: road transport and farming last.
--          A free figure in an open category is a cover too. A memo item, and an air pollutant outside
--          the EMEP area, share no total with any of these, and stand alone.
CREATE OR REPLACE FUNCTION calc.secret_pairs(of_years integer[])
RETURNS TABLE (
    year integer, item text, is_secret boolean,
    stream bigint, activity text, plant text, fuel_group text, inside double precision,
    other_stream bigint, other_activity text, other_plant text, other_group text,
    other_inside double precision
)
LANGUAGE sql STABLE
AS $$
    WITH needs AS (
        SELECT
            n.*, coalesce(p.convention, 'CRF') AS convention,
            CASE WHEN p.convention = 'NFR' THEN '' ELSE n.fuel_group END AS part,
            coalesce(c.in_total, p.pollutant IS NULL) AND (n.inside > 0 OR p.convention = 'CRF') AS counted
        FROM calc.needs(of_years) AS n
        LEFT JOIN ref.pollutants AS p ON n.item = p.pollutant
        LEFT JOIN calc.activity_categories AS c
            ON (n.activity, coalesce(p.convention, 'CRF')) = (c.activity, c.convention)
    ),

    offers AS (
        SELECT * FROM calc.offers(of_years)
    ),

    anywhere AS (
        SELECT DISTINCT ON (year, item, is_free, fuel_group) *
        FROM offers
        ORDER BY year, item, is_free, fuel_group, NOT is_open, at_times, activity, plant NULLS FIRST
    ),

    wanted AS (
        SELECT DISTINCT n.year, n.item, kind.is_free, n.serves, n.activity, n.part, n.convention
        FROM needs AS n
        CROSS JOIN LATERAL (VALUES (TRUE, n.needs_free), (FALSE, n.needs_cover)) AS kind (is_free, needed)
        WHERE
            kind.needed AND n.counted
            AND (NOT n.needs_free OR (n.year, n.item) IN (SELECT year, item FROM anywhere WHERE is_free))
    ),

    options AS (
        SELECT w.serves, w.activity AS needing, w.part, 0 AS place, o.*
        FROM wanted AS w
        INNER JOIN offers AS o ON (w.year, w.item, w.activity) = (o.year, o.item, o.activity)
        WHERE w.is_free AND o.is_free AND w.activity = w.serves
        UNION ALL
        SELECT w.serves, w.activity, w.part, c.place, o.*
        FROM wanted AS w
        INNER JOIN calc.cover_choices AS c ON (w.serves, w.convention) = (c.activity, c.convention)
        INNER JOIN offers AS o ON (w.year, w.item, w.is_free, c.cover) = (o.year, o.item, o.is_free, o.activity)
        UNION ALL
        SELECT w.serves, w.activity, w.part, 9, o.*
        FROM wanted AS w
        INNER JOIN anywhere AS o ON (w.year, w.item, w.is_free) = (o.year, o.item, o.is_free)
    ),

    chosen AS (
        SELECT DISTINCT ON (year, item, is_free, serves, needing, part) *
        FROM options
        WHERE item <> 'CO2' OR (part = 'biomass') = (fuel_group = 'biomass')
        ORDER BY
            year, item, is_free, serves, needing, part,
            place, part <> fuel_group, NOT is_open, at_times, activity, fuel_group, plant NULLS FIRST
    )

    SELECT
        n.year, n.item, n.is_secret, n.stream, n.activity, n.plant, n.fuel_group, n.inside,
        other.stream, other.activity, other.plant, other.fuel_group, other.inside
    FROM needs AS n
    LEFT JOIN chosen AS f
        ON (n.year, n.item, n.serves, n.activity, n.part) = (f.year, f.item, f.serves, f.needing, f.part)
        AND f.is_free AND n.needs_free AND n.counted
    LEFT JOIN chosen AS c
        ON (n.year, n.item, n.serves, n.activity, n.part) = (c.year, c.item, c.serves, c.needing, c.part)
        AND NOT c.is_free AND n.counted
    CROSS JOIN LATERAL (
        VALUES
        (n.other_activity IS NOT NULL, n.other_stream, n.other_activity, n.other_plant, n.other_group, n.other_inside),
        (n.needs_free, NULL, f.activity, f.plant, f.fuel_group, 1),
        (n.needs_cover AND NOT (n.needs_free AND f.is_open IS NOT FALSE), NULL, c.activity, c.plant, c.fuel_group, coalesce(nullif(n.inside, 0), 1))
    ) AS other (needed, stream, activity, plant, fuel_group, inside)
    WHERE other.needed;
$$;

COMMENT ON FUNCTION calc.secret_pairs IS 'Each figure that must stay unknown, and the one that changes with it.';
