-- Purpose: the row of Table1.A(a) or Table1.D that a fuel has within its category.
-- Rule:    its group, or `none` if there is no fuel. Aviation, road vehicles, ships and off-road
--          machinery list their main liquid fuels one by one, and the rest as liquid/other. Other
--          tables have no rows for fuels, but biomass is told apart for the sake of its CO2.
-- Source:  CRT, Table1.A(a)s2 to s4, and Table1.D.
CREATE OR REPLACE FUNCTION tables.fuel_part(crf text, fuel_group text, fuel text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN fuel_group = 'liquid' AND tables.liquid_rows(crf) IS NOT NULL
        THEN 'liquid/' || CASE WHEN fuel = any(tables.liquid_rows(crf)) THEN fuel ELSE 'other' END
    ELSE coalesce(nullif(fuel_group, ''), 'none')
END;
