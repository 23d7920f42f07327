-- Purpose: whether a category's emission is part of the sum at a code above it.
-- Rule:    always, except that the CO2 of biogenic waste (5C1a, 5C2a) goes no higher than its row.
-- Source:  CRT, Table5.C.
CREATE OR REPLACE FUNCTION engine.adds_to(category text, ancestor text, pollutant text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pollutant <> 'CO2' OR left(category, 4) NOT IN ('5C1a', '5C2a') OR left(ancestor, 4) = left(category, 4);
