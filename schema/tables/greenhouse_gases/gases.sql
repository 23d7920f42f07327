-- Purpose: the gases that the CRF tables show.
-- Grain:   greenhouse gas.
-- Rule:    CO2, CH4, N2O, SF6 and NF3 always; an HFC or a PFC once a factor, a measurement or a key
--          names it.
CREATE OR REPLACE VIEW tables.gases AS
SELECT pollutant, family, position
FROM ref.pollutants
WHERE
    convention = 'CRF'
    AND (
        family IN ('CO2', 'CH4', 'N2O', 'SF6', 'NF3')
        OR pollutant IN (
            SELECT pollutant FROM input.factors WHERE pollutant ~ 'F[C\d]'
            UNION
            SELECT pollutant FROM input.measurements WHERE pollutant ~ 'F[C\d]'
            UNION
            SELECT pollutant FROM input.notation_keys
        )
    );
