-- Purpose: an activity's figure covers only some of its fuels or plants.
-- Grain:   stream and pollutant.
-- Rule:    see calc.missing_figures.
CREATE OR REPLACE VIEW checks.incomplete AS
WITH missing AS (
    SELECT
        activity, plant, pollutant, calc.shown_stream(province, technology, fuel) AS stream,
        range_agg(years) AS years
    FROM calc.missing_figures
    GROUP BY activity, plant, province, technology, fuel, pollutant
)

SELECT
    'warning' AS severity,
    activity, plant, lower(years) AS year, pollutant,
    format(
        '%s is incomplete in %s: other streams have a figure, but there is no factor for %s',
        pollutant, calc.shown_years(years), stream
    ) AS message,
    NULL::text AS figures
FROM missing
WHERE NOT isempty(years);

COMMENT ON VIEW checks.incomplete IS
'Error or warning. A figure that covers only some of the fuels or plants.';
