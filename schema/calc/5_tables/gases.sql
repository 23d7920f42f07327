-- Purpose: the gases that the CRF tables show.
-- Grain:   greenhouse gas.
-- Rule:    CO2, CH4, N2O, SF6 and NF3 always; an HFC or a PFC once it has a figure or a key.
CREATE OR REPLACE VIEW calc.gases AS
SELECT pollutant, family, position
FROM ref.pollutants
WHERE
    convention = 'CRF'
    AND (
        family IN ('CO2', 'CH4', 'N2O', 'SF6', 'NF3')
        OR pollutant IN (SELECT DISTINCT pollutant FROM calc.totals)
        OR pollutant IN (SELECT pollutant FROM calc.declared_keys WHERE place < 3)
    );

COMMENT ON VIEW calc.gases IS 'The greenhouse gases in use.';
