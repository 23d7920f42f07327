-- Purpose: what each background table counts as activity data, and its unit of implied factor.
-- Grain:   the start of a category's code. No two rows serve one category.
-- Rule:    `scale` turns the base unit into that of the table; oil and gas (1B2) take any unit.
--          `factor_scale` turns kt per that unit into the unit of the factor. `fuels` is true where
--          what is mined, carried, used or treated may be a fuel.
-- Source:  the headings of CRT Table1.B.1, 1.B.2, 1.C, 2(I).A-H, 3.A, 3.G-J and 5.A to 5.D.
CREATE OR REPLACE VIEW calc.crt_measures AS
SELECT unnest(codes) AS under, dimension, scale, fuels, factor_scale
FROM (
    VALUES
    ('{1B1}'::text[], 'mass', 1e-6, TRUE, 1),                   -- Mt; kg/t
    ('{1B2}', NULL, NULL, TRUE, 1e6),                           -- kg/unit
    ('{1C}', 'mass', 1e-3, FALSE, 1e6),                         -- kt; kg/kt
    ('{2A,2B,2C,2E,2G,2H}', 'mass', 1e-3, FALSE, 1),            -- kt; t/t
    ('{2D,5A,5D}', 'mass', 1e-3, TRUE, 1),                      -- kt; t/t
    ('{3A}', 'head', 1e-3, FALSE, 1e3),                         -- 1000 head; kg/head
    ('{3G,3H,3I,3J}', 'mass', 1, FALSE, 1e3 * 12 / 44.0),       -- t; t of carbon/t
    ('{5B,5C}', 'mass', 1e-3, TRUE, 1e3)                        -- kt; kg/t
) AS measures (codes, dimension, scale, fuels, factor_scale);

COMMENT ON VIEW calc.crt_measures IS 'The units of activity data and implied factors in the background tables.';
