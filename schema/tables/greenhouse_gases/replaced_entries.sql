-- Purpose: a given cell of the CRT never counts beside the figure that replaces it.
-- Grain:   entry that is replaced.
-- Rule:    as in engine.replaced_imports: a modelled figure of the same year and item replaces the numbers
--          at and under its category, or if there are none the nearest above it. An imported
--          recovery, or share of a gas, is dropped with the emission of that gas.
CREATE OR REPLACE VIEW tables.replaced_entries AS
WITH modelled AS (
    SELECT year, crf, item FROM tables.crt_emissions WHERE NOT stand_in
    UNION
    SELECT year, crf, 'consumption' FROM tables.crt_consumption
    UNION
    SELECT year, crf, 'production' FROM tables.crt_production
),

met AS (
    SELECT
        e.id, e.year::integer AS year, e.crf, e.item,
        o.steps_up = min(o.steps_up) OVER (PARTITION BY e.year::integer, m.crf, e.item) AS nearest
    FROM input.crt_entries AS e
    INNER JOIN base.overlapping_categories AS o ON e.crf = o.other
    INNER JOIN modelled AS m
        ON
            (e.year, o.crf) = (m.year, m.crf)
            AND m.item = CASE WHEN e.imported THEN split_part(e.item, ' ', 1) ELSE e.item END
    WHERE e.value IS NOT NULL
)

SELECT DISTINCT id, year, crf, item FROM met WHERE nearest;
