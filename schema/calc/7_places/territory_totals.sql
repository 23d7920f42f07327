-- Purpose: the sums of each activity, within the territory that each convention covers.
-- Grain:   that of calc.totals. Where no stream inside has an emission there is no row, never a 0.
-- Rule:    greenhouse gases count wherever they are, and air pollutants only within the EMEP area:
--          see calc.inside_shares. What is inside is a sum of its own, since a subtraction would
--          leave a remainder.
-- Source:  Annex I (NFR 2019-1), note (a).
CREATE OR REPLACE VIEW calc.territory_totals AS
SELECT
    t.activity, t.pollutant, t.fuel_group, t.year,
    CASE p.convention WHEN 'NFR' THEN t.inside_tonnes ELSE t.tonnes END AS tonnes
FROM calc.totals AS t
INNER JOIN ref.pollutants AS p ON t.pollutant = p.pollutant
WHERE p.convention = 'CRF' OR t.inside_tonnes IS NOT NULL;

COMMENT ON VIEW calc.territory_totals IS 'calc.totals, less the air pollutants outside the EMEP area.';
