-- Purpose: multiply fractions, as sum() adds them.
-- Rule:    NULL is passed over, and the product of nothing is 1.
CREATE OR REPLACE AGGREGATE calc.product(float8) (  -- noqa: LT01
    sfunc = float8mul, stype = float8, initcond = '1', parallel = safe
);

COMMENT ON AGGREGATE calc.product(float8) IS 'The product of the values.';  -- noqa: LT01
