-- Purpose: a row's own figure is far from the imported estimate that it replaces.
-- Grain:   category and pollutant.
-- Rule:    the estimate gives way as soon as one activity of the row has a figure. If that is under
--          half of it, or over twice, the row may be only partly modelled. Where one CRF code lies
--          under the other, the two are compared at the higher. CO2 from biomass stays out.
CREATE OR REPLACE VIEW checks.replaced_estimate AS
WITH pairs AS (
    SELECT
        old.activity AS imported, own.activity AS modelled, old.convention,
        least(old.category, own.category) AS category
    FROM calc.activity_categories AS old
    INNER JOIN calc.activity_categories AS own ON old.convention = own.convention AND NOT own.stand_in
    WHERE
        old.stand_in AND CASE
            WHEN old.category = own.category THEN TRUE
            WHEN old.convention = 'CRF' AND starts_with(own.category, old.category)
                THEN old.category = any(calc.lineage('CRF', own.category))
            WHEN old.convention = 'CRF' AND starts_with(old.category, own.category)
                THEN own.category = any(calc.lineage('CRF', old.category))
        END
),

totals AS (
    SELECT t.*, p.convention
    FROM calc.totals AS t
    INNER JOIN ref.pollutants AS p ON t.pollutant = p.pollutant
    WHERE
        t.activity = any(array(SELECT imported FROM pairs UNION SELECT modelled FROM pairs))
        AND (t.pollutant, t.fuel_group) <> ('CO2', 'biomass')
),

replaced AS (
    SELECT p.convention, p.category, m.pollutant, m.year, min(m.activity) AS activity, sum(m.tonnes::numeric) AS tonnes
    FROM calc.measurements AS m
    INNER JOIN (SELECT DISTINCT imported, convention, category FROM pairs) AS p ON m.activity = p.imported
    LEFT JOIN ref.fuels AS f ON m.fuel = f.fuel
    WHERE
        (m.pollutant, f.fuel_group) IS DISTINCT FROM ('CO2', 'biomass')
        AND (m.activity, m.pollutant, m.year) NOT IN (SELECT activity, pollutant, year FROM totals)
    GROUP BY p.convention, p.category, m.pollutant, m.year
),

own AS (
    SELECT p.convention, p.category, t.pollutant, t.year, sum(t.tonnes) AS tonnes
    FROM totals AS t
    INNER JOIN (SELECT DISTINCT modelled, convention, category FROM pairs) AS p
        ON (t.activity, t.convention) = (p.modelled, p.convention)
    GROUP BY p.convention, p.category, t.pollutant, t.year
)

SELECT
    'warning' AS severity,
    min(r.activity) AS activity, NULL::text AS plant, min(year) AS year, pollutant,
    format(
        'in %s the row''s own %s t replace an imported %s t: is all of the row modelled?',
        calc.shown_years(range_agg(input.period(year, year))),
        calc.shown(sum(own.tonnes)::double precision), calc.shown(sum(r.tonnes)::double precision)
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years,
    array_agg(calc.stake(pollutant, year, r.tonnes - own.tonnes)) AS stakes
FROM replaced AS r
INNER JOIN own USING (convention, category, pollutant, year)
WHERE abs(own.tonnes) NOT BETWEEN abs(r.tonnes) / 2 AND abs(r.tonnes) * 2
GROUP BY convention, category, pollutant;

COMMENT ON VIEW checks.replaced_estimate IS 'Warning. An imported estimate replaced by a very different figure.';
