-- Purpose: a new unit can be used in factors at once.
-- Rule:    ref.factor_units holds each unit of mass over each unit, and a percentage of each
--          particulate. Removing a unit that a factor uses fails on the factor's foreign key.
CREATE OR REPLACE FUNCTION base.sync_factor_units() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    WITH wanted (unit, dimension, base_pollutant, scale) AS (
        SELECT mass.unit || '/' || per.unit, per.dimension, NULL, mass.scale / per.scale
        FROM ref.units AS mass
        CROSS JOIN ref.units AS per
        WHERE mass.dimension = 'mass'
        UNION ALL
        SELECT '% of ' || pollutant, NULL, pollutant, 0.01
        FROM ref.pollutants
        WHERE family = 'particulate'
    ),

    removed AS (
        DELETE FROM ref.factor_units WHERE unit NOT IN (SELECT unit FROM wanted)
    )

    INSERT INTO ref.factor_units
    SELECT * FROM wanted EXCEPT SELECT * FROM ref.factor_units
    ON CONFLICT (unit) DO UPDATE SET dimension = excluded.dimension, scale = excluded.scale;
    RETURN NULL;
END
$$;

CREATE OR REPLACE TRIGGER sync_factor_units AFTER INSERT OR UPDATE OR DELETE ON ref.units
FOR EACH STATEMENT EXECUTE FUNCTION base.sync_factor_units();
