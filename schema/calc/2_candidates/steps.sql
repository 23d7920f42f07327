-- Purpose: the steps of the fallback, by name and in order.
-- Rule:    a measurement; a PS factor that names the plant; the plant-implicit factor; the country's
--          factors (PS that names no plant, CS, M, OTH); and last the default.
-- Source:  the methodology sheets of Spain's inventory (see seeds/spain), for the order of
--          measured, implicit and default.
CREATE OR REPLACE FUNCTION calc.steps() RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY[
    'measurement', 'plant factor', 'plant-implicit factor',
    'PS factor', 'country-specific factor', 'factor from a model', 'factor of type OTH',
    'default factor'
];

COMMENT ON FUNCTION calc.steps IS 'The steps of the fallback, the best first.';

CREATE OR REPLACE FUNCTION calc.rank_of(step text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 100000 * array_position(calc.steps(), step);

COMMENT ON FUNCTION calc.rank_of IS 'The best rank within a step: see calc.rank.';

CREATE OR REPLACE FUNCTION calc.step_of(rank integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (calc.steps())[rank / calc.rank_of('measurement')];

COMMENT ON FUNCTION calc.step_of IS 'The step that a rank lies in.';
