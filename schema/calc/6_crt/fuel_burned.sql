-- Purpose: the fuel behind the emissions under 1A and 1D, modelled or imported.
-- Grain:   year, category and fuel group; `none` for imported fuel of no stated group.
-- Rule:    net energy, in TJ.
CREATE OR REPLACE VIEW calc.fuel_burned AS
SELECT year, crf, split_part(part, '/', 1) AS fuel_group, sum(tj) AS tj
FROM (
    SELECT year, crf, part, tj FROM calc.crt_consumption
    UNION ALL
    SELECT year, crf, part, value FROM calc.standing_entries WHERE item = 'consumption'
) AS burned
GROUP BY year, crf, split_part(part, '/', 1);

COMMENT ON VIEW calc.fuel_burned IS 'Fuel burned by category and fuel group, imported figures included.';
