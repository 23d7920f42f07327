-- Purpose: what each computed row of Annex I is made of.
-- Grain:   computed row and part.
-- Rule:    the national total is the 127 categories. Each compliance total is that, with its own
--          adjustments, and with road transport by fuel used where that is given and allowed.
CREATE OR REPLACE VIEW tables.nfr_parts AS
SELECT total.nfr COLLATE "C" AS total, r.nfr AS part
FROM tables.nfr_rows AS r
CROSS JOIN tables.compliance_basis AS b
INNER JOIN (
    VALUES
    ('NATIONAL TOTAL', NULL),
    ('COMPLIANCE TOTAL (CLRTAP)', 'ADJUSTMENTS'),
    ('COMPLIANCE TOTAL (NECD)', 'ADJUSTMENTS AND FLEXIBILITIES')
) AS total (nfr, adjustments)
    ON
        r.kind = 'category' OR r.nfr = total.adjustments
        OR (r.kind = 'fuel_used' AND total.adjustments IS NOT NULL AND b.allows_fuel_used);
