-- Purpose: what modelled activities captured or recovered, in kt.
-- Grain:   recovery and part (tables.fuel_part).
-- Rule:    the CRT prints these amounts as negative numbers. Stored biogenic CO2 stands in the row
--          of biomass under 1A, and has a column of its own elsewhere.
-- Source:  CRT, Table1.A(a), Table2(I).A-H and Table5.A.
CREATE OR REPLACE VIEW tables.crt_recoveries AS
SELECT
    r.year, a.crf, tables.fuel_part(a.crf, r.fuel_group, NULL) AS part,
    r.pollutant || ' recovered' || CASE WHEN r.biogenic AND starts_with(a.crf, '2') THEN ' biogenic' ELSE '' END
        AS item,
    r.tonnes::numeric * -0.001 AS value
FROM engine.recoveries_by_fuel AS r
INNER JOIN base.reported_activities AS a ON r.activity = a.activity
WHERE r.pollutant IN ('CO2', 'CH4', 'N2O') AND a.crf IS NOT NULL;
