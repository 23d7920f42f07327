-- Purpose: whether an emission is in the national total, given that its activity's category is.
-- Rule:    it is, unless it is biogenic CO2 that is reported apart.
CREATE OR REPLACE FUNCTION calc.counts(category text, pollutant text, fuel_group text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pollutant <> 'CO2'
OR (calc.reported_in(category, pollutant, fuel_group) = category AND calc.adds_to(category, 'TOTAL', pollutant));

COMMENT ON FUNCTION calc.counts IS 'False for the biogenic CO2 that national totals leave out.';
