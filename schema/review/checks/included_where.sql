-- Purpose: IE does not say where the emission is included.
-- Grain:   activity or category, and pollutant.
-- Rule:    the note of the key is blank. Imported keys are passed over, since Annex I has no place
--          for a note.
CREATE OR REPLACE VIEW checks.included_where AS
SELECT
    'warning' AS severity,
    k.activity, NULL::text AS plant, lower(range_agg(k.years)) AS year,
    CASE WHEN k.priority < 3 THEN k.pollutant END AS pollutant,
    format(
        'IE for %s (%s) does not say where it is included: name the category in its note',
        coalesce(k.activity, k.category), base.years_text(range_agg(k.years))
    ) AS message,
    NULL::text AS figures,
    range_agg(k.years) AS years
FROM engine.declared_keys AS k
LEFT JOIN input.activities AS a ON k.activity = a.activity
WHERE
    k.keys LIKE '%IE%' AND coalesce(btrim(k.note), '') = '' AND a.stand_in IS NOT TRUE
    AND NOT isempty(k.years)
GROUP BY k.activity, k.category, CASE WHEN k.priority < 3 THEN k.pollutant END;

COMMENT ON VIEW checks.included_where IS
'Warning. IE with no note that says where.';
