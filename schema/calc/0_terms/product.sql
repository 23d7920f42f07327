-- Purpose: multiply fractions, as sum() adds them.
-- Rule:    NULL is passed over, and the product of nothing is 1.
CREATE OR REPLACE AGGREGATE calc.product(double precision) (
    sfunc = float8mul, stype = double precision, initcond = '1', parallel = safe
);

COMMENT ON AGGREGATE calc.product(double precision) IS 'The product of the values.';
