-- Purpose: report.emissions, with the rows that public output hides.
-- Grain:   stream, year and pollutant.
-- Rule:    a confidential plant's rows, and those of calc.hidden_streams.
CREATE OR REPLACE VIEW calc.marked_emissions AS
SELECT e.*, coalesce(p.confidential, FALSE) OR h.activity IS NOT NULL AS hidden
FROM report.emissions AS e
LEFT JOIN input.plants AS p ON e.plant = p.plant
LEFT JOIN ref.pollutants AS g ON e.pollutant = g.pollutant
LEFT JOIN calc.hidden_streams AS h
    ON
        (e.activity, coalesce(e.plant, ''), e.year, e.pollutant) = (h.activity, h.plant, h.year, h.pollutant)
        AND CASE WHEN g.convention = 'CRF' THEN coalesce(e.fuel_group, '') ELSE '' END = h.fuel_group;

COMMENT ON VIEW calc.marked_emissions IS 'Every emission, marked if public output hides it.';
