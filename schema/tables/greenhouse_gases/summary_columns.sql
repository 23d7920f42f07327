-- Purpose: the columns of the summary tables that each gas enters.
-- Grain:   greenhouse gas and column.
-- Rule:    its family (CO2, HFCs, ...), the total of all gases, and for an HFC or a PFC their sum.
CREATE OR REPLACE VIEW tables.summary_columns AS
SELECT p.pollutant, c.gas COLLATE "C" AS gas
FROM ref.pollutants AS p
CROSS JOIN
    LATERAL (
        VALUES (p.family), ('Total'), (CASE WHEN p.family ~ 'FC' THEN 'HFCs and PFCs' END)
    ) AS c (gas)
WHERE p.convention = 'CRF' AND c.gas IS NOT NULL;
