-- Purpose: calc.year_span as rows, which is what the reports join to.
-- Grain:   year.
-- Rule:    behind a function, since a large report names it dozens of times and would plan and start it
--          as often. Through an array, so that it is worked out once however the view is joined.
CREATE OR REPLACE FUNCTION store.years() RETURNS integer[]
LANGUAGE plpgsql STABLE PARALLEL SAFE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = on SET enable_sort = on SET jit = off
AS $$
BEGIN
    RETURN ARRAY(SELECT generate_series(first_year, last_year) FROM calc.year_span);
END
$$;

COMMENT ON FUNCTION store.years IS 'The years of the inventory, in order.';

CREATE OR REPLACE VIEW calc.years AS
SELECT year FROM unnest((SELECT store.years())) AS years (year);

COMMENT ON VIEW calc.years IS 'The years of the inventory.';
