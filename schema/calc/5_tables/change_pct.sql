-- Purpose: the change that Table10 shows.
-- Rule:    in per cent of the base year's figure; none if that is zero.
CREATE OR REPLACE FUNCTION calc.change_pct(value double precision, base double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 100 * (value / nullif(base, 0) - 1);

COMMENT ON FUNCTION calc.change_pct IS 'The change from a base figure, in per cent.';
