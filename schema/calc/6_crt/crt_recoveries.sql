-- Purpose: what modelled activities captured or recovered, in kt.
-- Grain:   recovery and part (calc.fuel_part).
-- Rule:    the CRT prints these amounts as negative numbers. Stored biogenic CO2 stands in the row
--          of biomass under 1A, and has a column of its own elsewhere.
-- Source:  CRT, Table1.A(a), Table2(I).A-H and Table5.A.
CREATE OR REPLACE VIEW calc.crt_recoveries AS
SELECT
    r.year::integer AS year, a.crf, CASE WHEN r.biogenic THEN 'biomass' ELSE 'none' END AS part,
    r.pollutant || ' recovered' || CASE WHEN r.biogenic AND starts_with(a.crf, '2') THEN ' biogenic' ELSE '' END
        AS item,
    (r.value * u.scale)::numeric * -0.001 AS value
FROM input.recoveries AS r
INNER JOIN ref.units AS u ON r.unit = u.unit
INNER JOIN calc.reported_activities AS a ON r.activity = a.activity
WHERE r.pollutant IN ('CO2', 'CH4', 'N2O') AND a.crf IS NOT NULL;

COMMENT ON VIEW calc.crt_recoveries IS 'The amounts captured or recovered, as the CRT prints them.';
