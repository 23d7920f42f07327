-- Purpose: say what each figure of a confidential stream, or of its secondary stream, still needs.
-- Grain:   stream and item, with the secondary stream's figure (`other_`) if that balances it, and the years.
-- Rule:    a figure that is not balanced needs an independent figure to take up its change. So does one from
--          which a confidential recovery is subtracted, and stored biogenic CO2. A confidential
--          figure also needs a secondary activity in another category, or its own category's cell would come out
--          of the total; but not if it is at most a tenth of a sum with a public secondary stream there.
--          A figure that need not change (a zero, or a secondary stream's measurement) is set
--          against itself: it is hidden, and needs nothing. A recovery is set against nothing.
CREATE OR REPLACE FUNCTION submissions.unprotected_figures(
    of_years integer[], streams_marked submissions.marked_streams[], choices submissions.secondary_activities[]
) RETURNS TABLE (
    years int4multirange, item text, is_confidential boolean, serves text,
    stream bigint, activity text, plant text, fuel_group text, inside double precision,
    other_stream bigint, other_activity text, other_plant text, other_group text,
    other_inside double precision, needs_independent boolean, needs_other_category boolean
)
LANGUAGE sql STABLE
AS $$
    WITH weighed AS (
        SELECT
            w.*, s.activity, s.plant, s.fuel_group, (NOT s.is_outside)::integer::double precision AS inside,
            c.activity AS secondary_activity, c.plant AS secondary_plant, c.fuel_group AS secondary_group,
            coalesce(s.crf = c.crf OR s.nfr = c.nfr, FALSE) AS same_category,
            w.is_a_tenth AND s.fuel_group = c.fuel_group AND (s.crf, s.nfr) IS NOT DISTINCT FROM (c.crf, c.nfr)
            AND NOT c.is_confidential AS is_small
        FROM submissions.compared_figures(of_years, streams_marked, choices) AS w
        LEFT JOIN unnest(streams_marked) AS s ON w.stream = s.stream
        LEFT JOIN unnest(streams_marked) AS c ON w.secondary_stream = c.stream
    ),

    recovered AS (
        SELECT
            r.activity, r.plant, r.pollutant AS item, range_agg(int4range(r.year, r.year + 1)) AS years,
            range_agg(int4range(r.year, r.year + 1)) FILTER (WHERE r.biogenic) AS stored
        FROM input.recoveries AS r
        INNER JOIN input.plants AS p ON r.plant = p.plant AND p.confidential
        WHERE r.year = ANY(of_years) AND r.activity IN (SELECT activity FROM base.reported_activities)
        GROUP BY r.activity, r.plant, r.pollutant
    ),

    own AS (
        SELECT w.*, part.*, w.is_zero AND NOT w.balanced AND NOT part.is_net AS is_fixed
        FROM weighed AS w
        LEFT JOIN recovered AS r USING (activity, plant, item)
        CROSS JOIN LATERAL (
            VALUES (TRUE, w.years * r.years), (FALSE, base.years_without(w.years, r.years))
        ) AS part (is_net, these_years)
        WHERE w.stream IS NOT NULL AND NOT isempty(part.these_years)
    ),

    figures (
        years, item, is_confidential, serves, stream, activity, plant, fuel_group, inside,
        other_stream, other_activity, other_plant, other_group, other_inside, needs_independent, needs_other_category
    ) AS (
        SELECT
            these_years, item, TRUE, activity, stream, activity, plant, fuel_group, inside,
            CASE WHEN is_fixed THEN stream WHEN balanced THEN secondary_stream END,
            CASE WHEN is_fixed THEN activity WHEN balanced THEN secondary_activity END,
            CASE WHEN is_fixed THEN plant WHEN balanced THEN secondary_plant END,
            CASE WHEN is_fixed THEN fuel_group WHEN balanced THEN secondary_group END,
            CASE WHEN is_fixed THEN inside WHEN balanced THEN secondary_inside END,
            NOT is_fixed AND (is_net OR NOT balanced),
            NOT is_fixed AND NOT (balanced AND (is_small OR NOT same_category))
        FROM own
        UNION ALL
        SELECT
            years, item, FALSE, coalesce(activity, secondary_activity),
            secondary_stream, secondary_activity, secondary_plant, secondary_group, secondary_inside,
            CASE WHEN secondary_can_stay THEN secondary_stream END,
            CASE WHEN secondary_can_stay THEN secondary_activity END,
            secondary_plant, secondary_group, secondary_inside, NOT secondary_can_stay, FALSE
        FROM weighed
        WHERE secondary_stream IS NOT NULL AND NOT balanced
        UNION ALL
        SELECT
            stored, item, TRUE, activity, engine.stream_id(activity, plant, NULL, NULL, NULL, 'stored'),
            activity, plant, '', 1, NULL, NULL, NULL, NULL, NULL, TRUE, TRUE
        FROM recovered
        WHERE stored IS NOT NULL
        UNION ALL
        SELECT
            years, item || ' recovered', TRUE, activity, NULL, activity, plant, '', 1,
            NULL, NULL, NULL, NULL, NULL, TRUE, FALSE
        FROM recovered
    )

    SELECT
        range_agg(years), item, is_confidential, serves, stream, activity, plant, fuel_group, inside,
        other_stream, other_activity, other_plant, other_group, other_inside, needs_independent, needs_other_category
    FROM figures
    GROUP BY
        item, is_confidential, serves, stream, activity, plant, fuel_group, inside,
        other_stream, other_activity, other_plant, other_group, other_inside, needs_independent, needs_other_category;
$$;
