-- Purpose: which fuels a measurement is of.
-- Rule:    all of them, unless its scope is `fossil`: then all but biomass. Production is in scope.
CREATE OR REPLACE FUNCTION calc.in_scope(scope text, fuel_group text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN scope <> 'fossil' OR fuel_group IS DISTINCT FROM 'biomass';

COMMENT ON FUNCTION calc.in_scope IS 'False for biomass under a fossil figure.';
