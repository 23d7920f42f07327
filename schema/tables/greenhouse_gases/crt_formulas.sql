-- Purpose: the columns of the CRT that follow from others in the same row.
-- Grain:   item, the sum that it uses, and the start of the codes where it does.
-- Rule:    an item is (its `plus` terms - its `less` terms) / its `per` term, each times its weight.
--          An implied factor is that of the emission before recovery; recoveries are negative, so
--          taking them off adds them back. `rows` is all, all fuels, summary or fuels.
-- Source:  the headings of the CRT's background tables.
CREATE OR REPLACE VIEW tables.crt_formulas AS
WITH factors AS (
    SELECT gas, under, 'all fuels' AS rows, 'production' AS per, factor_scale AS scale
    FROM tables.crt_measures
    CROSS JOIN unnest(ARRAY['CO2', 'CH4', 'N2O']) AS gas
    WHERE (gas, under) <> ('N2O', '5D')
    UNION ALL
    SELECT 'N2O', '5D', 'all fuels', 'given nitrogen', 28 / 44.0  -- kg N2O-N/kg N
    UNION ALL
    SELECT gas.name, place.under, place.rows, 'consumption', gas.scale
    FROM (VALUES ('CO2', 1e3), ('CH4', 1e6), ('N2O', 1e6)) AS gas (name, scale)  -- t/TJ and kg/TJ
    CROSS JOIN (VALUES ('1', 'fuels'), ('1D2', 'all fuels')) AS place (under, rows)
),

equivalents AS (
    SELECT
        gas, pollutant, '' AS under,
        CASE WHEN gas IN ('CO2', 'CH4', 'N2O', 'HFCs and PFCs') THEN 'summary' ELSE 'all fuels' END AS rows
    FROM tables.summary_columns
    UNION ALL
    SELECT pollutant AS gas, pollutant, '2', 'summary'
    FROM ref.pollutants
    WHERE family IN ('HFCs', 'PFCs')
)

SELECT e.gas || ' CO2e' AS item, e.pollutant AS from_item, e.under, e.rows, 'plus' AS term, g.gwp::numeric AS weight
FROM equivalents AS e
LEFT JOIN base.gwp AS g ON e.pollutant = g.pollutant
UNION ALL
SELECT f.gas || ' factor', t.from_item, f.under, f.rows, t.term, t.weight
FROM factors AS f
CROSS JOIN
    LATERAL (
        VALUES
        (f.gas, 'plus', f.scale), (f.gas || ' recovered', 'less', f.scale),
        (f.gas || ' recovered biogenic', 'less', f.scale), (f.per, 'per', 1)
    ) AS t (from_item, term, weight)
UNION ALL
SELECT 'given waste ' || f.gas || ' factor', 'given waste ' || t.from_item, '1A', f.rows, t.term, t.weight
FROM factors AS f
CROSS JOIN LATERAL (VALUES (f.gas, 'plus', f.scale), (f.per, 'per', 1)) AS t (from_item, term, weight)
WHERE f.rows = 'fuels'
UNION ALL
VALUES
('CH4 recovered flared', 'CH4 recovered', '5', 'all fuels', 'plus', 1),
('CH4 recovered flared', 'CH4 recovered used', '5', 'all fuels', 'less', 1),
('N2O effluent', 'N2O', '5D', 'all fuels', 'plus', 1),
('N2O effluent', 'N2O plants', '5D', 'all fuels', 'less', 1);
