-- Purpose: the liquid fuels that have rows of their own in a category.
-- Rule:    see tables.fuel_part. NULL where the table lists none.
CREATE OR REPLACE FUNCTION tables.liquid_rows(crf text) RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN left(crf, 4) IN ('1A3a', '1D1a') THEN ARRAY['aviation-gasoline', 'jet-kerosene']
    WHEN left(crf, 4) IN ('1A3d', '1D1b') OR starts_with(crf, '1A4ciii')
        THEN ARRAY['fuel-oil', 'gas-oil', 'gasoline']
    WHEN starts_with(crf, '1A3b') OR starts_with(crf, '1A4cii') THEN ARRAY['gasoline', 'gas-oil', 'lpg']
    WHEN split_part(crf, '-', 1) IN ('1A2gvii', '1A3eii') THEN ARRAY['gasoline', 'gas-oil', 'lpg']
END;
