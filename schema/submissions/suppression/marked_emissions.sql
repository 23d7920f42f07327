-- Purpose: engine.reported_emissions, with the rows that public output hides.
-- Grain:   stream, year and pollutant.
-- Rule:    a confidential plant's rows, and those of submissions.hidden_streams.
CREATE OR REPLACE VIEW submissions.marked_emissions AS
SELECT e.*, coalesce(p.confidential, FALSE) OR h.activity IS NOT NULL AS hidden
FROM engine.reported_emissions AS e
LEFT JOIN input.plants AS p ON e.plant = p.plant
LEFT JOIN ref.pollutants AS g ON e.pollutant = g.pollutant
LEFT JOIN submissions.hidden_streams AS h
    ON
        (e.activity, coalesce(e.plant, ''), e.year, e.pollutant) = (h.activity, h.plant, h.year, h.pollutant)
        AND CASE WHEN g.convention = 'CRF' THEN coalesce(e.fuel_group, '') ELSE '' END = h.fuel_group;
