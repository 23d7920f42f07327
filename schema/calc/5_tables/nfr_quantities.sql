-- Purpose: the fuel and the production behind the air pollutants of Annex I.
-- Grain:   stream and year. `item` is the column: a fuel group, or `production`.
-- Rule:    those of calc.crt_consumption and calc.production, for the share of each stream that lies
--          within the EMEP area. Fuel is net energy in TJ, and mass is in kt.
CREATE OR REPLACE VIEW calc.nfr_quantities AS
SELECT
    s.activity, s.year, coalesce(g.nfr_group, 'production') AS item,
    CASE WHEN s.fuel IS NOT NULL THEN 'TJ' WHEN s.dimension = 'mass' THEN 'kt' ELSE calc.base_unit(s.dimension) END
        AS unit,
    (s.amount * coalesce(i.share, 1))::numeric
    * CASE WHEN s.fuel IS NOT NULL OR s.dimension = 'mass' THEN 0.001 ELSE 1 END AS quantity
FROM calc.stream_years AS s
LEFT JOIN ref.fuel_groups AS g ON s.fuel_group = g.fuel_group
LEFT JOIN calc.inside_shares AS i ON (s.stream, s.year) = (i.stream, i.year)
WHERE CASE WHEN s.fuel IS NULL THEN s.preferred ELSE s.dimension = 'energy' END AND i.share IS DISTINCT FROM 0;

COMMENT ON VIEW calc.nfr_quantities IS 'Fuel use and production within the EMEP area.';
