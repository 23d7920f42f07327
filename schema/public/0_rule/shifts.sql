-- Purpose: how the figures of some streams differ from those of earlier submissions.
-- Grain:   submission, stream, year, pollutant and category, in the years that the submission has.
-- Rule:    `shift` is the factor now over the factor then, where both are public; 1 where either is
--          not, since the difference then says nothing of the figure itself; and NULL where the
--          figure came or went (a move between categories is both), or a recovery changed with it.
--          The streams are those named, and all those of plants that are or were confidential.
CREATE OR REPLACE FUNCTION calc.shifts(of_streams bigint[], against text[])
RETURNS TABLE (
    submission text, activity text, plant text, stream bigint, fuel_group text, year integer,
    pollutant text, convention text, category text, went boolean, shift double precision
)
LANGUAGE sql STABLE
AS $$
    WITH secret AS (
        SELECT plant FROM input.plants WHERE confidential
        UNION
        (
            SELECT unnest(secret_plants) FROM archive.submissions WHERE submission = ANY(against)
            EXCEPT
            SELECT plant FROM input.plants WHERE NOT confidential
        )
    ),

    figures AS (
        SELECT
            submission, activity, plant, CASE WHEN method = 'recovery' THEN 0 ELSE stream END AS stream,
            coalesce(fuel_group, '') AS fuel_group, year, pollutant, convention, coalesce(category, '') AS category,
            tonnes, coalesce(plant IN (TABLE secret), FALSE) AS is_secret,
            CASE
                WHEN method IN ('default_factor', 'country_factor', 'ratio')
                    OR (method IN ('plant_factor', 'plant_implicit') AND NOT plant IN (TABLE secret))
                    THEN tonnes / nullif(amount, 0)
            END AS factor
        FROM calc.kept_emissions
        WHERE
            (is_live OR submission = ANY(against)) AND method <> 'sum'
            AND (stream = ANY(of_streams) OR plant = ANY(ARRAY(TABLE secret)))
    ),

    now AS (
        SELECT f.*, earlier.submission AS compared
        FROM figures AS f
        INNER JOIN (
            SELECT submission, unnest(years) AS year FROM calc.frozen_years WHERE submission = ANY(against)
        ) AS earlier ON f.year = earlier.year
        WHERE f.submission IS NULL
    ),

    recovered AS (
        SELECT DISTINCT activity, plant, year, pollutant FROM input.recoveries WHERE plant IN (TABLE secret)
    )

    SELECT
        coalesce(n.compared, o.submission), coalesce(n.activity, o.activity), coalesce(n.plant, o.plant),
        coalesce(n.stream, o.stream), coalesce(n.fuel_group, o.fuel_group), coalesce(n.year, o.year),
        coalesce(n.pollutant, o.pollutant), coalesce(n.convention, o.convention),
        coalesce(n.category, o.category), n.year IS NULL AND o.is_secret,
        CASE
            WHEN n.year IS NULL OR o.year IS NULL THEN NULL
            WHEN n.tonnes = o.tonnes THEN 1
            WHEN r.year IS NOT NULL OR o.factor = 0 THEN NULL
            ELSE coalesce(n.factor / o.factor, 1)
        END
    FROM now AS n
    FULL JOIN (SELECT * FROM figures WHERE submission IS NOT NULL) AS o
        ON
            (n.compared, n.activity, coalesce(n.plant, ''), n.stream, n.year, n.pollutant, n.category)
            = (o.submission, o.activity, coalesce(o.plant, ''), o.stream, o.year, o.pollutant, o.category)
    LEFT JOIN recovered AS r ON (n.activity, n.plant, n.year, n.pollutant) = (r.activity, r.plant, r.year, r.pollutant);
$$;

COMMENT ON FUNCTION calc.shifts IS 'What has become of the hidden figures of earlier submissions.';
