-- Purpose: the public figures that could be hidden for the sake of a confidential one.
-- Grain:   activity, plant, fuel group and item, with its years. A secondary activity is all the activity's
--          streams: `*`.
-- Rule:    an independent figure (submissions.independent_figures) may be anywhere. A secondary activity is
--          any figure above zero of an activity in submissions.public_activities, but not PAH where its
--          species would give it away. Both must count in the national total. `priority` is one order for all
--          years and pollutants: public categories first, and road transport and farming last.
CREATE OR REPLACE FUNCTION submissions.secondary_candidates(of_years integer[])
RETURNS TABLE (
    item text, is_independent boolean, activity text, plant text, fuel_group text, years int4multirange,
    is_public boolean, priority bigint
)
LANGUAGE sql STABLE
AS $$
    WITH emitted AS (
        SELECT activity, pollutant, fuel_group, range_agg(int4range(year, year + 1)) AS years
        FROM engine.totals
        WHERE year = ANY(of_years) AND activity = ANY(ARRAY(SELECT activity FROM submissions.public_activities))
            AND covered_tonnes > 0
        GROUP BY activity, pollutant, fuel_group
    ),

    species AS (
        SELECT e.activity, p.part_of AS pollutant, range_agg(e.years) AS years
        FROM emitted AS e
        INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant AND p.part_of IS NOT NULL
        GROUP BY e.activity, p.part_of
    ),

    figures AS (
        SELECT item, TRUE AS is_independent, activity, plant, fuel_group, years
        FROM submissions.independent_figures(of_years)
        UNION ALL
        SELECT pollutant, FALSE, activity, '*', e.fuel_group, base.years_without(e.years, s.years)
        FROM emitted AS e
        LEFT JOIN species AS s USING (activity, pollutant)
        UNION ALL
        SELECT 'consumption', FALSE, activity, '*', fuel_group, range_agg(int4range(year, year + 1))
        FROM engine.stream_years
        WHERE year = ANY(of_years) AND fuel IS NOT NULL AND dimension = 'energy' AND amount > 0
        GROUP BY activity, fuel_group
    ),

    activities AS (
        SELECT
            a.activity, a.crf, o.activity IS NOT NULL AS is_public,
            row_number() OVER (ORDER BY o.activity IS NULL, coalesce(a.nfr ~ '^(1A3b|3[BD])', FALSE), a.activity)
                AS priority
        FROM base.reported_activities AS a
        LEFT JOIN submissions.public_activities AS o ON a.activity = o.activity
    )

    SELECT f.item, f.is_independent, f.activity, f.plant, f.fuel_group, f.years, a.is_public, a.priority
    FROM figures AS f
    INNER JOIN activities AS a ON f.activity = a.activity
    LEFT JOIN ref.pollutants AS p ON f.item = p.pollutant
    INNER JOIN base.activity_categories AS c
        ON
            f.activity = c.activity
            AND coalesce(p.convention, CASE WHEN a.crf IS NULL THEN 'NFR' ELSE 'CRF' END) = c.convention
    WHERE c.in_total AND (f.is_independent OR a.is_public) AND NOT isempty(f.years);
$$;
