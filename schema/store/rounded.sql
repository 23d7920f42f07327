-- Purpose: drop the noise of binary arithmetic, so that 7% of 100 t shows as 7.
-- Rule:    fifteen significant digits, as a cast to numeric and back gives, in a fifth of the time.
CREATE OR REPLACE FUNCTION store.rounded(figure double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN figure = 0 THEN 0
    WHEN abs(figure) NOT BETWEEN 1e-8::float8 AND 1e15::float8 THEN figure::numeric::float8
    ELSE round(figure * 10 ^ (14 - floor(log(abs(figure))))) / 10 ^ (14 - floor(log(abs(figure))))
END;

COMMENT ON FUNCTION store.rounded IS 'A figure, to fifteen significant digits.';
