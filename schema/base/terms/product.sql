-- Purpose: multiply fractions, as sum() adds them.
-- Rule:    NULL is passed over, and the product of nothing is 1.
CREATE OR REPLACE AGGREGATE base.product(float8) (  -- noqa: LT01
    sfunc = float8mul, stype = float8, initcond = '1', parallel = safe
);
