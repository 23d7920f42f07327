-- Purpose: which rows of Annex I the compliance totals treat apart (its notes c and e).
-- Grain:   NFR row that an activity can name.
-- Rule:    `sold` is, for a fuel-used row, the road transport row that it can replace. The NECD
--          leaves NOx and NMVOC from 3B and 3D out, for 2005 and from 2020.
CREATE OR REPLACE VIEW tables.nfr_rows AS
SELECT
    nfr, kind,
    CASE WHEN kind = 'fuel_used' THEN replace(nfr, '(fu)', '') END AS sold,
    nfr ~ '^3[BD]' AS farming
FROM ref.categories
WHERE nfr IS NOT NULL;
