-- Purpose: the category that reports an emission.
-- Rule:    the activity's own, but for CO2 from biomass. From fuel combustion (1A) that goes to the
--          memo item 1D3; from bunkers, to a row of its own; and from burning waste (5C), to the
--          biogenic row of the same practice and waste. Elsewhere, land use included, it stays, as
--          the CH4 and N2O from biomass always do.
-- Source:  CRT, Table1.A(a), Table1.D and Table5.C.
CREATE OR REPLACE FUNCTION calc.reported_in(category text, pollutant text, fuel_group text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN pollutant <> 'CO2' OR fuel_group IS DISTINCT FROM 'biomass' THEN category
    WHEN category = '1' OR starts_with(category, '1A') THEN '1D3'
    WHEN starts_with(category, '1D1') THEN '1D1(bio)'
    WHEN category ~ '^5C[12]b' THEN left(category, 3) || 'a' || substring(category, '^5C.b(i*)')
    WHEN category ~ '^5C[12]?(-|$)' THEN '5C' || coalesce(substring(category, '^5C(\d)'), '1') || 'a'
    ELSE category
END;

COMMENT ON FUNCTION calc.reported_in IS 'The category that reports an emission.';
