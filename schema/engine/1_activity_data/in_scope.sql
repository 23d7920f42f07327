-- Purpose: which fuels a measurement is of.
-- Rule:    all of them, unless its scope is `fossil`: then all but biomass. Production is in scope.
CREATE OR REPLACE FUNCTION engine.in_scope(scope text, fuel_group text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN scope <> 'fossil' OR fuel_group IS DISTINCT FROM 'biomass';
