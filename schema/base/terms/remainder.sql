-- Purpose: what is left of a total once a part is taken out.
-- Rule:    a negative remainder counts as zero, and so does one that is only the rounding of the
--          subtraction. A part that is NULL is nothing.
CREATE OR REPLACE FUNCTION base.remainder(total double precision, part double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN part >= total * (1 - 1e-13) THEN 0 ELSE total - coalesce(part, 0) END;
