-- Purpose: the public figures that could be hidden for the sake of a confidential one.
-- Grain:   activity, plant, fuel group, year and item. A cover is all the activity's streams: `*`.
-- Rule:    a free figure (calc.free_figures) may be anywhere. A cover is any figure above zero of an
--          activity in calc.open_activities, but not PAH where its species would give it away.
--          Both must count in the national total.
CREATE OR REPLACE FUNCTION calc.offers(of_years integer[])
RETURNS TABLE (
    year integer, item text, is_free boolean, activity text, plant text, fuel_group text,
    is_open boolean, at_times boolean
)
LANGUAGE sql STABLE
AS $$
    WITH emitted AS (
        SELECT activity, year, pollutant, fuel_group
        FROM calc.category_totals
        WHERE year = ANY(of_years) AND tonnes > 0 AND activity IN (SELECT activity FROM calc.open_activities)
    ),

    with_species AS (
        SELECT DISTINCT e.activity, e.year, p.part_of AS pollutant
        FROM emitted AS e
        INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant
        WHERE p.part_of IS NOT NULL
    ),

    figures AS (
        SELECT year, item, TRUE AS is_free, activity, plant, fuel_group FROM calc.free_figures(of_years)
        UNION ALL
        SELECT year, pollutant, FALSE, activity, '*', fuel_group
        FROM emitted AS e
        WHERE NOT EXISTS (
            SELECT FROM with_species AS w WHERE (w.activity, w.year, w.pollutant) = (e.activity, e.year, e.pollutant)
        )
        UNION ALL
        SELECT DISTINCT year, 'consumption', FALSE, activity, '*', fuel_group
        FROM calc.stream_years
        WHERE
            year = ANY(of_years) AND fuel IS NOT NULL AND dimension = 'energy' AND amount > 0
            AND activity = ANY(ARRAY(SELECT activity FROM calc.open_activities))
    )

    SELECT
        f.year, f.item, f.is_free, f.activity, f.plant, f.fuel_group,
        f.activity IN (SELECT activity FROM calc.open_activities), coalesce(a.nfr ~ '^(1A3b|3[BD])', FALSE)
    FROM figures AS f
    INNER JOIN input.activities AS a ON f.activity = a.activity
    LEFT JOIN ref.pollutants AS p ON f.item = p.pollutant
    INNER JOIN calc.activity_categories AS c
        ON (f.activity, coalesce(p.convention, CASE WHEN a.crf IS NULL THEN 'NFR' ELSE 'CRF' END)) = (c.activity, c.convention)
    WHERE c.in_total;
$$;

COMMENT ON FUNCTION calc.offers IS 'The public figures that could take up or cover a confidential one.';
