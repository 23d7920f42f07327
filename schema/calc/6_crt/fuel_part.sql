-- Purpose: the row of Table1.A(a) or Table1.D that a fuel has within its category.
-- Rule:    its group, or `none` if there is no fuel. Aviation, road vehicles, ships and farm
--          machinery list their main liquid fuels one by one, and the rest as liquid/other. Other
--          tables have no rows for fuels, but biomass is told apart for the sake of its CO2.
-- Source:  CRT, Table1.A(a)s3, Table1.A(a)s4 and Table1.D.
CREATE OR REPLACE FUNCTION calc.liquid_rows(crf text) RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN left(crf, 4) IN ('1A3a', '1D1a') THEN ARRAY['aviation-gasoline', 'jet-kerosene']
    WHEN left(crf, 4) IN ('1A3d', '1D1b') OR starts_with(crf, '1A4ciii')
        THEN ARRAY['fuel-oil', 'gas-oil', 'gasoline']
    WHEN starts_with(crf, '1A3b') OR starts_with(crf, '1A4cii') THEN ARRAY['gasoline', 'gas-oil', 'lpg']
END;

COMMENT ON FUNCTION calc.liquid_rows IS 'The liquid fuels that have rows of their own in a category.';

CREATE OR REPLACE FUNCTION calc.fuel_part(crf text, fuel_group text, fuel text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN fuel_group = 'liquid' AND calc.liquid_rows(crf) IS NOT NULL
        THEN 'liquid/' || CASE WHEN fuel = any(calc.liquid_rows(crf)) THEN fuel ELSE 'other' END
    ELSE coalesce(nullif(fuel_group, ''), 'none')
END;

COMMENT ON FUNCTION calc.fuel_part IS 'The finest row by fuel that the CRT has for a stream.';
