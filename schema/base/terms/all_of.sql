-- Purpose: join arrays end to end, as sum() adds numbers.
-- Rule:    NULL is passed over.
CREATE OR REPLACE AGGREGATE base.all_of (anycompatiblearray)(
    sfunc = array_cat, stype = anycompatiblearray, parallel = safe
);
