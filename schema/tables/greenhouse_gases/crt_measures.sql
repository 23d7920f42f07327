-- Purpose: what each background table counts as activity data, and its unit of implied factor.
-- Grain:   the start of a category's code. No two rows serve one category.
-- Rule:    `scale` turns the base unit into that of the table; oil and gas (1B2) take any unit.
--          `factor_scale` turns kt per that unit into the unit of the factor. Where a heading names one
--          substance, `main_gas` is the one that this substance gives, and `fuel_groups` are the fuels that are
--          that substance. NULL there allows any fuel.
-- Source:  the headings of CRT Table1.B.1, 1.B.2, 1.C, 2(I).A-H, 3.A, 3.G-J and 5.A to 5.D.
CREATE OR REPLACE VIEW tables.crt_measures AS
SELECT unnest(codes) AS under, dimension, scale, factor_scale, main_gas, fuel_groups
FROM (
    VALUES
    ('{1B1}'::text[], 'mass', 1e-6, 1, 'CH4', '{solid, peat, biomass}'::text[]),  -- Mt of fuel produced; kg/t
    ('{1B2}', NULL, NULL, 1e6, NULL, NULL),                                       -- kg/unit
    ('{1C}', 'mass', 1e-3, 1e6, 'CO2', '{}'),                                     -- kt of CO2; kg/kt
    ('{2A,2B,2C,2E,2G,2H}', 'mass', 1e-3, 1, NULL, '{}'),                         -- kt; t/t
    ('{2D}', 'mass', 1e-3, 1, NULL, NULL),                                        -- kt; t/t
    ('{3A}', 'head', 1e-3, 1e3, 'CH4', '{}'),                                     -- 1000 head; kg/head
    ('{3G,3H,3I,3J}', 'mass', 1, 1e3 * 12 / 44.0, 'CO2', '{}'),                   -- t applied; t of carbon/t
    ('{5A}', 'mass', 1e-3, 1, 'CH4', '{other, biomass}'),                         -- kt of waste; t/t
    ('{5B}', 'mass', 1e-3, 1e3, 'CH4', '{other, biomass}'),                       -- kt of waste; kg/t
    ('{5C}', 'mass', 1e-3, 1e3, NULL, '{other, biomass}'),                        -- kt of waste; kg/t
    ('{5D}', 'mass', 1e-3, 1, 'CH4', '{}')                                        -- kt of organic product; t/t
) AS measures (codes, dimension, scale, factor_scale, main_gas, fuel_groups);
