-- Purpose: the values that every one of several lists has.
-- Rule:    NULL is passed over.
CREATE OR REPLACE AGGREGATE base.common_values(text[]) (sfunc = base.intersection, stype = text[], parallel = safe);  -- noqa: LT01
