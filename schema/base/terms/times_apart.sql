-- Purpose: how far apart two figures are.
-- Rule:    the larger over the smaller, whatever their signs. Infinite if only one is zero.
CREATE OR REPLACE FUNCTION base.times_apart(one double precision, other double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN one = other THEN 1
    WHEN abs(one) > abs(other) THEN coalesce(abs(one / nullif(other, 0)), 'infinity')
    WHEN abs(one) <= abs(other) THEN coalesce(abs(other / nullif(one, 0)), 'infinity')
END;
