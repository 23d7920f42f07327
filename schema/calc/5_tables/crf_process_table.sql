-- Purpose: the background data of industrial processes.
-- Grain:   year, category or parent under 2, and gas (CO2, CH4, N2O).
-- Rule:    production is that of the category's own activities that emit a greenhouse gas, where
--          it is a mass, or else an imported one. A parent has none, as its products differ. The
--          implied factor is those activities' emission over that production.
CREATE OR REPLACE VIEW calc.crf_process_table AS
WITH made AS NOT MATERIALIZED (
    SELECT p.activity, p.year, p.quantity, a.crf, coalesce(a.name, a.activity) AS name
    FROM calc.production AS p
    INNER JOIN calc.reported_activities AS a ON p.activity = a.activity
    WHERE
        p.unit = 'kt' AND (p.activity, p.year) IN (SELECT activity, year FROM calc.greenhouse_years)
        AND p.activity = any(array(SELECT activity FROM input.activities WHERE starts_with(crf, '2')))
    UNION ALL
    SELECT a.activity, e.year, e.value, e.crf, NULL
    FROM calc.standing_entries AS e
    LEFT JOIN calc.reported_activities AS a ON e.crf = a.crf AND a.stand_in
    WHERE e.item = 'production'
),

produced AS (
    SELECT
        m.crf, m.year, g.pollutant, sum(m.quantity) AS kt, sum(t.tonnes) AS tonnes,
        string_agg(m.name, '; ' ORDER BY m.activity) AS description
    FROM made AS m
    CROSS JOIN (VALUES ('CO2'), ('CH4'), ('N2O')) AS g (pollutant)
    LEFT JOIN (
        SELECT activity, year, pollutant, sum(tonnes) AS tonnes
        FROM calc.gas_totals
        WHERE
            pollutant IN ('CO2', 'CH4', 'N2O')
            AND activity = any(array(SELECT activity FROM input.activities WHERE starts_with(crf, '2')))
        GROUP BY activity, year, pollutant
    ) AS t ON (m.activity, m.year, g.pollutant) = (t.activity, t.year, t.pollutant)
    GROUP BY m.crf, m.year, g.pollutant
)

SELECT
    c.year, c.crf, c.pollutant, p.description, p.kt::double precision AS production_kt,
    (p.tonnes / nullif(1000 * p.kt, 0))::double precision AS implied_t_per_t,
    (c.tonnes * 0.001)::double precision AS emission_kt,
    CASE WHEN c.tonnes IS NULL THEN calc.crf_keys(c.key_set) END AS notation_key
FROM calc.crf_table AS c
LEFT JOIN produced AS p ON (c.year, c.crf, c.pollutant) = (p.year, p.crf, p.pollutant)
WHERE c.crf ~ '^2[A-EGH]' AND c.pollutant IN ('CO2', 'CH4', 'N2O');

COMMENT ON VIEW calc.crf_process_table IS 'Production, implied factor and emission under sector 2.';
