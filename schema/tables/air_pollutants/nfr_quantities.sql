-- Purpose: the fuel and the production behind the air pollutants of Annex I.
-- Grain:   stream and year. `item` is the column: a fuel group, or `production`.
-- Rule:    the share of each stream that lies within the EMEP area. Production counts in its preferred
--          dimension. Fuel is net energy in TJ, and mass is in kt.
CREATE OR REPLACE VIEW tables.nfr_quantities AS
SELECT
    s.activity, s.year, coalesce(g.nfr_group, 'production') AS item,
    CASE WHEN s.fuel IS NOT NULL THEN 'TJ' WHEN s.dimension = 'mass' THEN 'kt' ELSE base.base_unit(s.dimension) END
        AS unit,
    (s.amount * coalesce(i.share, 1))::numeric
    * CASE WHEN s.fuel IS NOT NULL OR s.dimension = 'mass' THEN 0.001 ELSE 1 END AS quantity
FROM engine.stream_years AS s
LEFT JOIN ref.fuel_groups AS g ON s.fuel_group = g.fuel_group
LEFT JOIN engine.inside_shares AS i ON (s.stream, s.year) = (i.stream, i.year)
WHERE CASE WHEN s.fuel IS NULL THEN s.preferred ELSE s.dimension = 'energy' END AND i.share IS DISTINCT FROM 0;
