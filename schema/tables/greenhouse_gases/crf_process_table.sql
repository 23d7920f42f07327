-- Purpose: the CRT's background data of industrial processes as `export crf` shows it.
-- Grain:   year, category or parent under 2, and gas (CO2, CH4, N2O).
-- Rule:    the numbers are those of tables.crt_figures, and the keys those of tables.crf_cell_keys.
CREATE OR REPLACE VIEW tables.crf_process_table AS
WITH figures AS (
    SELECT year, category COLLATE "C" AS crf, jsonb_object_agg(item, value) AS figure
    FROM tables.crt_figures('{gases, production, entries}')
    WHERE starts_with(category, '2') AND value IS NOT NULL
    GROUP BY year, category
)

SELECT
    year, crf, k.pollutant, CASE WHEN f.figure ? 'production' THEN d.text END AS description,
    (f.figure -> 'production')::double precision AS production_kt,
    (f.figure -> (k.pollutant || ' factor'))::double precision AS implied_t_per_t,
    (f.figure -> k.pollutant)::double precision AS emission_kt,
    CASE WHEN f.figure -> k.pollutant IS NULL THEN base.crf_keys(k.key_set) END AS notation_key
FROM tables.crf_cell_keys AS k
LEFT JOIN figures AS f USING (year, crf)
LEFT JOIN (SELECT * FROM tables.crt_descriptions WHERE item = 'description') AS d USING (year, crf)
WHERE crf ~ '^2[A-EGH]' AND k.pollutant IN ('CO2', 'CH4', 'N2O');
