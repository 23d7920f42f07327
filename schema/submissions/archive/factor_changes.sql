-- Purpose: how the figures of some streams differ from those of earlier submissions.
-- Grain:   submission, stream, item and category, with years that the submission has.
-- Rule:    `factor_ratio` is the factor now over the factor then, where both are public; and NULL where the
--          figure came or went (a move between categories is both), or a recovery changed with it.
--          A quantity came or went with all its stream's emissions. A ratio of 1 is left out, and so
--          is a factor that is not public, since the difference then says nothing of the figure itself.
--          The streams are those named, and all those of plants that are or were confidential.
CREATE OR REPLACE FUNCTION archive.factor_changes(of_streams bigint[], against text[])
RETURNS TABLE (
    submission text, stream bigint, item text, years int4multirange, factor_ratio double precision, is_gone boolean,
    activity text, plant text, fuel_group text, convention text, category text
)
LANGUAGE sql STABLE
AS $$
    WITH confidential_plants AS (
        SELECT plant FROM input.plants WHERE confidential
        UNION
        (
            SELECT unnest(secret_plants) FROM archive.submissions WHERE submission = ANY(against)
            EXCEPT
            SELECT plant FROM input.plants WHERE NOT confidential
        )
    ),

    earlier AS (
        SELECT
            submission, years AS year_list,
            (SELECT range_agg(int4range(year, year + 1)) FROM unnest(years) AS year) AS years
        FROM archive.frozen_years
        WHERE submission = ANY(against)
    ),

    unchanged AS (
        SELECT * FROM archive.unchanged_streams(of_streams, against)
    ),

    runs AS (
        SELECT
            e.submission, r.is_live, r.activity, r.plant, r.stream, coalesce(r.fuel_group, '') AS fuel_group,
            r.pollutant, r.convention, coalesce(r.category, '') AS category, r.method, r.rate, r.tonnes, r.amounts,
            r.first_year, archive.years_within(e.year_list, r.first_year, r.last_year) AS year_list
        FROM archive.submitted_runs AS r
        INNER JOIN earlier AS e ON r.is_live OR r.submission = e.submission
        WHERE
            (r.is_live OR r.submission = ANY(against)) AND r.method <> 'sum'
            AND (r.stream = ANY(of_streams) OR r.plant = ANY(ARRAY(TABLE confidential_plants)))
            AND r.stream <> ALL(
                ARRAY(SELECT stream FROM unchanged GROUP BY stream HAVING count(*) = cardinality(against))
            )
            AND (e.submission, r.stream) NOT IN (SELECT submission, stream FROM unchanged)
    ),

    recovered AS (
        SELECT activity, plant, pollutant, range_agg(int4range(year, year + 1)) AS years
        FROM input.recoveries
        WHERE plant IN (TABLE confidential_plants)
        GROUP BY activity, plant, pollutant
    ),

    -- A run that both have, by one rate or one mass, needs no comparison year by year.
    matched AS (
        SELECT
            submission, stream, pollutant, year_list,
            count(*) = 2 AND NOT bool_or(
                (activity, coalesce(plant, ''), pollutant) IN (SELECT activity, plant, pollutant FROM recovered)
            ) AS is_shared
        FROM runs
        WHERE year_list <> '{}'
        GROUP BY submission, stream, pollutant, category, year_list, rate, tonnes
    ),

    figures AS (
        SELECT
            r.submission, r.is_live, r.activity, r.plant, r.stream, r.fuel_group, r.pollutant, r.convention,
            r.category, r.year, f.tonnes,
            CASE
                WHEN r.method IN ('default_factor', 'country_factor', 'ratio')
                    OR (r.method IN ('plant_factor', 'plant_implicit') AND NOT r.plant IN (TABLE confidential_plants))
                    THEN f.tonnes / nullif(q.amount, 0)
            END AS factor
        FROM (
            SELECT *, unnest(year_list) AS year
            FROM runs
            WHERE (submission, stream, pollutant, year_list) IN (
                SELECT submission, stream, pollutant, year_list FROM matched WHERE NOT is_shared
            )
        ) AS r
        CROSS JOIN LATERAL (SELECT r.amounts[r.year - r.first_year + 1][1] AS amount) AS q
        CROSS JOIN LATERAL (SELECT engine.tonnes(r.tonnes[r.year - r.first_year + 1], r.rate, q.amount) AS tonnes) AS f
    ),

    compared AS (
        SELECT
            submission, stream, pollutant, base.years_between(year, year) AS years,
            CASE
                WHEN n.is_live IS NULL OR o.is_live IS NULL THEN NULL
                WHEN n.tonnes = o.tonnes THEN 1
                WHEN r.years @> year OR o.factor = 0 THEN NULL
                ELSE coalesce(n.factor / o.factor, 1)
            END AS factor_ratio,
            n.is_live IS NULL AND o.plant IN (TABLE confidential_plants) AS is_gone,
            o.activity, o.plant, o.fuel_group, o.convention, category
        FROM (SELECT * FROM figures WHERE is_live) AS n
        LEFT JOIN recovered AS r USING (activity, plant, pollutant)
        FULL JOIN (SELECT * FROM figures WHERE NOT is_live) AS o USING (submission, stream, year, pollutant, category)
    ),

    stayed AS (
        SELECT submission, stream, range_agg(years) AS years
        FROM (
            SELECT submission, stream, years FROM unchanged
            UNION ALL
            SELECT submission, stream, base.years_between(year_list[1], year_list[cardinality(year_list)])
            FROM (SELECT DISTINCT submission, stream, year_list FROM matched WHERE is_shared) AS shared
            UNION ALL
            SELECT submission, stream, years FROM compared WHERE factor_ratio IS NOT NULL
        ) AS figure
        GROUP BY submission, stream
    )

    SELECT * FROM compared WHERE factor_ratio IS DISTINCT FROM 1
    UNION ALL
    SELECT
        submission, stream, unnest(ARRAY['consumption', 'production']), base.years_without(e.years, s.years), NULL,
        FALSE,
        NULL, NULL, NULL, NULL, NULL
    FROM earlier AS e
    CROSS JOIN unnest(of_streams) AS stream
    LEFT JOIN stayed AS s USING (submission, stream)
    WHERE (s.years @> e.years) IS NOT TRUE;
$$;
