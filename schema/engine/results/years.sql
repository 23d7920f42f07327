-- Purpose: the years of the inventory.
-- Grain:   year.
-- Rule:    see engine.year_span. They come through an array, so they are worked out once however they are joined.
CREATE OR REPLACE VIEW engine.years AS
SELECT year FROM unnest((SELECT store.year_list())) AS years (year);
