-- Purpose: say what each figure of a confidential stream, or of its partner, still needs.
-- Grain:   stream and item, with the partner's figure (`other_`) if that balances it, and the years.
-- Rule:    a figure that is not balanced needs a free figure to take up its change. So does one from
--          which a confidential recovery is subtracted, and stored biogenic CO2. A confidential
--          figure also needs a cover in another category, or its own category's cell would come out
--          of the total; but not if it is at most a tenth of a sum with a public partner there.
--          A figure that need not change (a zero, or a partner's measurement) is set
--          against itself: it is hidden, and needs nothing. A recovery is set against nothing.
CREATE OR REPLACE FUNCTION calc.needs(of_years integer[])
RETURNS TABLE (
    years int4multirange, item text, is_secret boolean, serves text,
    stream bigint, activity text, plant text, fuel_group text, inside double precision,
    other_stream bigint, other_activity text, other_plant text, other_group text,
    other_inside double precision, needs_free boolean, needs_cover boolean
)
LANGUAGE sql STABLE
AS $$
    WITH weighed AS (
        SELECT * FROM calc.weighed_figures(of_years)
    ),

    recovered AS (
        SELECT r.activity, r.plant, r.year, r.pollutant AS item, bool_or(r.biogenic) AS stored
        FROM input.recoveries AS r
        INNER JOIN input.plants AS p ON r.plant = p.plant AND p.confidential
        WHERE r.year = ANY(of_years) AND r.activity IN (SELECT activity FROM calc.reported_activities)
        GROUP BY r.activity, r.plant, r.year, r.pollutant
    ),

    own AS (
        SELECT
            w.*, r.item IS NOT NULL AS is_net, w.size = 0 AND NOT w.balanced AND r.item IS NULL AS is_fixed,
            coalesce(a.crf = b.crf OR a.nfr = b.nfr, FALSE) AS same_category,
            abs(w.partner_size) >= 9 * abs(w.size) AND w.fuel_group = w.partner_group
            AND (a.crf, a.nfr) IS NOT DISTINCT FROM (b.crf, b.nfr)
            AND NOT coalesce(p.confidential, FALSE) AS is_small
        FROM weighed AS w
        INNER JOIN input.activities AS a ON w.activity = a.activity
        LEFT JOIN input.activities AS b ON w.partner_activity = b.activity
        LEFT JOIN input.plants AS p ON w.partner_plant = p.plant
        LEFT JOIN recovered AS r ON (w.activity, w.plant, w.year, w.item) = (r.activity, r.plant, r.year, r.item)
    ),

    yearly (
        year, item, is_secret, serves, stream, activity, plant, fuel_group, inside,
        other_stream, other_activity, other_plant, other_group, other_inside, needs_free, needs_cover
    ) AS (
        SELECT
            year, item, TRUE, activity, stream, activity, plant, fuel_group, inside,
            CASE WHEN is_fixed THEN stream WHEN balanced THEN partner_stream END,
            CASE WHEN is_fixed THEN activity WHEN balanced THEN partner_activity END,
            CASE WHEN is_fixed THEN plant WHEN balanced THEN partner_plant END,
            CASE WHEN is_fixed THEN fuel_group WHEN balanced THEN partner_group END,
            CASE WHEN is_fixed THEN inside WHEN balanced THEN partner_inside END,
            NOT is_fixed AND (is_net OR NOT balanced),
            NOT is_fixed AND NOT (balanced AND (is_small OR NOT same_category))
        FROM own
        UNION ALL
        SELECT
            year, item, FALSE, coalesce(activity, partner_activity),
            partner_stream, partner_activity, partner_plant, partner_group, partner_inside,
            CASE WHEN partner_can_stay THEN partner_stream END, CASE WHEN partner_can_stay THEN partner_activity END,
            partner_plant, partner_group, partner_inside, NOT partner_can_stay, FALSE
        FROM weighed
        WHERE partner_stream IS NOT NULL AND NOT balanced
        UNION ALL
        SELECT year, item, TRUE, activity, NULL, activity, plant, '', 1, NULL, NULL, NULL, NULL, NULL, TRUE, TRUE
        FROM recovered
        WHERE stored
        UNION ALL
        SELECT
            year, item || ' recovered', TRUE, activity, NULL, activity, plant, '', 1,
            NULL, NULL, NULL, NULL, NULL, TRUE, FALSE
        FROM recovered
    )

    SELECT
        range_agg(int4range(year, year + 1)), item, is_secret, serves, stream, activity, plant, fuel_group, inside,
        other_stream, other_activity, other_plant, other_group, other_inside, needs_free, needs_cover
    FROM yearly
    GROUP BY
        item, is_secret, serves, stream, activity, plant, fuel_group, inside,
        other_stream, other_activity, other_plant, other_group, other_inside, needs_free, needs_cover;
$$;

COMMENT ON FUNCTION calc.needs IS 'The figures that must be able to change unseen, and what each needs for that.';
