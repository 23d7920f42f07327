-- Purpose: find negative factors and measurements that are not removals or adjustments.
-- Grain:   offending row.
-- Rule:    a value may be negative only where its category allows it, and in CRF only for CO2. So
--          may the imported estimate of a CRF category, where a workbook gives it less than its rows.
CREATE OR REPLACE VIEW base.negative_values AS
WITH negative AS (
    SELECT activity, category, pollutant, value, source_id, source_row
    FROM input.factors
    WHERE value < 0
    UNION ALL
    SELECT activity, NULL AS category, pollutant, value, source_id, source_row
    FROM input.measurements
    WHERE value < 0
)

SELECT
    n.source_id, n.source_row, 'value' AS column_name, n.value::text AS found,
    format(
        '%s of %s cannot be negative: only CO2 removals (CRF 4) and NFR adjustments can',
        n.pollutant, coalesce(n.activity, n.category)
    ) AS message
FROM negative AS n
INNER JOIN ref.pollutants AS p ON n.pollutant = p.pollutant
LEFT JOIN input.activities AS a ON n.activity = a.activity
WHERE (a.stand_in AND a.crf IS NOT NULL) IS NOT TRUE AND NOT EXISTS (
    SELECT FROM ref.categories AS c
    WHERE
        c.convention = p.convention AND c.allows_negative
        AND c.category = coalesce(n.category, CASE p.convention WHEN 'CRF' THEN a.crf ELSE a.nfr END)
        AND (p.convention = 'NFR' OR p.pollutant = 'CO2')
);
