-- Purpose: drop the noise of binary arithmetic, so that 7% of 100 t shows as 7.
-- Rule:    fifteen significant digits. A cast to numeric and back does the same, but slowly.
CREATE OR REPLACE FUNCTION base.rounded(figure double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN figure = 0 THEN 0
    WHEN abs(figure) NOT BETWEEN 1e-8::float8 AND 1e14::float8 THEN figure::numeric::float8
    ELSE round(figure * 10 ^ (14 - floor(log(abs(figure))))) / 10 ^ (14 - floor(log(abs(figure))))
END;
