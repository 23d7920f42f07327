-- Purpose: engine.year_span as rows, which is what the reports join to.
-- Grain:   year.
-- Rule:    behind a function, since a large report names it dozens of times and would plan and start it
--          as often. Through an array, so that it is worked out once however the view is joined.
CREATE OR REPLACE VIEW engine.years AS
SELECT year FROM unnest((SELECT store.year_list())) AS years (year);
