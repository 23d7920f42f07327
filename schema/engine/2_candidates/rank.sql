-- Purpose: the rank of a factor: which traits of engine.order_of_candidates it has.
-- Rule:    the step follows from the source type. CORINAIR's factors (CR) are defaults too. `distance`
--          is 0 for the activity's own factor, 1 for its category's, and 2 for the parent's.
CREATE OR REPLACE FUNCTION engine.rank(
    source_type text, plant text, abatement text, technology text, distance integer, tier text
) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN
CASE
    WHEN source_type IN ('D', 'CR') THEN engine.points('default factor')
    WHEN source_type = 'CS' THEN engine.points('country-specific factor')
    WHEN source_type = 'M' THEN engine.points('factor from a model')
    WHEN source_type = 'OTH' THEN engine.points('factor of type OTH')
    WHEN plant IS NULL THEN engine.points('PS factor with no plant')
    ELSE engine.points('plant factor')
END
+ engine.points('names no plant') * (plant IS NULL)::integer
+ engine.points('names no technique') * (abatement IS NULL)::integer
+ engine.points('names no technology') * (technology IS NULL)::integer
+ engine.points('each level up the tree') * distance
+ engine.points('each tier below 3') * CASE tier WHEN 'T3' THEN 0 WHEN 'T2' THEN 1 ELSE 2 END;
