-- Purpose: the CRF category that reports a figure: a gas, or an item of the CRT such as `production`.
-- Rule:    the activity's own, but for biomass. Its CO2 goes from fuel combustion (1A) to the memo item 1D3,
--          and from bunkers to a row of its own. Burned waste (5C) goes to the biogenic row of the same
--          practice and waste, with all its gases and its amount. CO2 that is stored stays, since it counts.
--          In land use (4) and in the memo items everything stays. Any other CO2 of biomass goes to the memo item
--          BIO, which no sheet of the CRT has: land use has counted that carbon already.
-- Source:  CRT, Table1.A(a), Table1.D and Table5.C; note 7 of Table1.B.1, note 5 of Table2(I), note 6 of Summary1.
CREATE OR REPLACE FUNCTION engine.reported_in(category text, item text, fuel_group text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN fuel_group IS DISTINCT FROM 'biomass' OR item = 'CO2 recovered' THEN category
    WHEN category ~ '^5C[12]b' THEN left(category, 3) || 'a' || substring(category, '^5C.b(i*)')
    WHEN category ~ '^5C[12]?(-|$)' THEN '5C' || coalesce(substring(category, '^5C(\d)'), '1') || 'a'
    WHEN item <> 'CO2' THEN category
    WHEN category = '1' OR starts_with(category, '1A') THEN '1D3'
    WHEN starts_with(category, '1D1') THEN '1D1(bio)'
    WHEN category ~ '^(4|1D|5C|5F|IND)' THEN category
    ELSE 'BIO'
END;
