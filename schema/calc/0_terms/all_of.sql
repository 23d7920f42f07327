-- Purpose: join arrays end to end, as sum() adds numbers.
-- Rule:    NULL is passed over.
CREATE OR REPLACE AGGREGATE calc.all_of (anycompatiblearray)(
    sfunc = array_cat, stype = anycompatiblearray, parallel = safe
);

COMMENT ON AGGREGATE calc.all_of (anycompatiblearray) IS 'Several arrays as one.';
