-- Purpose: the activity data of modelled activities, other than fuel burned.
-- Grain:   year and category.
-- Rule:    that of the category's own activities that emit a greenhouse gas, in the table's unit
--          (calc.crt_measures). Where the table takes any unit and the streams have no kind of unit
--          in common, there is no figure, since they cannot be added.
CREATE OR REPLACE VIEW calc.crt_production AS
WITH measured AS (
    SELECT a.activity, a.name, a.crf, m.dimension, m.scale, m.fuels
    FROM calc.reported_activities AS a
    INNER JOIN calc.crt_measures AS m ON starts_with(a.crf, m.under)
),

quantities AS (
    SELECT
        s.year, a.crf, s.dimension, coalesce(a.name, a.activity) AS name, s.amount::numeric AS amount,
        coalesce(a.scale, CASE s.dimension WHEN 'volume' THEN 1e-6 WHEN 'mass' THEN 1e-3 WHEN 'energy' THEN 1e-3 END, 1)
            AS scale
    FROM calc.stream_years AS s
    INNER JOIN measured AS a ON s.activity = a.activity
    INNER JOIN calc.greenhouse_years AS g ON (s.activity, s.year) = (g.activity, g.year)
    WHERE
        s.activity = any(array(SELECT activity FROM measured))
        AND coalesce(s.dimension = a.dimension, s.preferred) AND (s.fuel IS NULL OR a.fuels)
)

SELECT
    year, crf, sum(amount * scale) AS quantity,
    string_agg(DISTINCT name, '; ' ORDER BY name) AS description,
    CASE min(dimension)
        WHEN 'mass' THEN 'kt' WHEN 'volume' THEN '10^6 m^3' WHEN 'energy' THEN 'TJ'
        ELSE calc.base_unit(min(dimension))
    END AS unit
FROM quantities
GROUP BY year, crf
HAVING min(dimension) = max(dimension);

COMMENT ON VIEW calc.crt_production IS 'The activity data of the background tables, but for fuel burned.';
COMMENT ON COLUMN calc.crt_production.unit IS 'The unit under 1B2, where the table does not fix one.';
