-- Purpose: each plant as Annex VI describes it.
-- Grain:   plant, unless its province is outside the EMEP area.
-- Rule:    coordinates have three decimals. Height classes end at 45, 100, 150 and 200 m.
-- Source:  the template of Annex VI (NFR 2014-1), rows 15 to 21.
CREATE OR REPLACE VIEW tables.point_source_labels AS
SELECT
    plant, coalesce(name, plant) AS name, facility_id,
    1 + width_bucket(stack_height::double precision, '{45, 100, 150, 200}'::double precision[]) AS height_class,
    round(longitude::numeric, 3)::double precision AS longitude,
    round(latitude::numeric, 3)::double precision AS latitude
FROM input.plants
WHERE coalesce(province NOT IN (SELECT province FROM engine.outside_provinces), TRUE);
