-- Purpose: range_agg for a long window, over which it sorts all earlier rows again for each row.
-- Rule:    over a window that ends just before the row, `years - base.union_of_years(years) OVER better` is
--          the years that no better row has.
CREATE OR REPLACE AGGREGATE base.union_of_years(int4multirange) (  -- noqa: LT01
    sfunc = multirange_union, stype = int4multirange, initcond = '{}', parallel = safe
);
