-- Purpose: the values that every one of several lists has.
-- Rule:    NULL is passed over.
CREATE OR REPLACE AGGREGATE base.common_values (anycompatiblearray)(
    sfunc = base.intersection, stype = anycompatiblearray, parallel = safe
);
