-- Purpose: the name under which each pollutant is ranked for key categories.
-- Grain:   pollutant.
-- Rule:    its own, except that HFCs, PFCs, SF6 and NF3 are taken together, each with its GWP as its
--          `weight` among them.
-- Source:  CRT Table7, "Aggregate F-gases".
CREATE OR REPLACE VIEW tables.assessed_gases AS
SELECT
    p.pollutant, p.family, CASE WHEN f.is_fluorinated THEN 'F-gases' ELSE p.pollutant END AS gas,
    CASE WHEN f.is_fluorinated THEN g.gwp::double precision ELSE 1 END AS weight
FROM ref.pollutants AS p
LEFT JOIN base.gwp AS g ON p.pollutant = g.pollutant
CROSS JOIN LATERAL (SELECT p.convention = 'CRF' AND p.family NOT IN ('CO2', 'CH4', 'N2O') AS is_fluorinated) AS f;
