-- Purpose: the emission cells of Annex I, with the totals. Read them through tables.nfr.
-- Grain:   year, NFR row and air pollutant.
-- Rule:    a total is the sum of the numbers under it; where there are none, their keys joined.
--          Memo rows stay out. For compliance, adjustments are added, and where any fuel-used row
--          has a number those rows replace road transport by fuel sold, except one that is NE or NR.
--          A key declared for a compliance row itself stands: not every country is under the NECD.
-- Source:  Annex I (NFR 2019-1), notes (a) to (e).
CREATE OR REPLACE VIEW tables.nfr_figures AS
WITH marked AS (
    SELECT
        *,
        array_agg(sold) FILTER (
            WHERE kind = 'fuel_used' AND (tonnes IS NOT NULL OR key_set & base.key_set('NE,NR') = 0)
        ) OVER (PARTITION BY year, pollutant) AS replaced
    FROM tables.nfr_cells
),

sums AS (
    SELECT
        year, nfr, pollutant, kind, tonnes, key_set,
        sum(tonnes) FILTER (WHERE kind = 'category') OVER same_column AS national,
        bit_or(key_set) FILTER (WHERE kind = 'category') OVER same_column AS national_keys,
        sum(tonnes) FILTER (WHERE kind = 'fuel_used') OVER same_column AS fuel_used,
        sum(tonnes) FILTER (WHERE nfr = any(replaced)) OVER same_column AS fuel_sold,
        sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS') OVER same_column AS clrtap_adjustments,
        sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS AND FLEXIBILITIES') OVER same_column AS necd_adjustments,
        sum(tonnes) FILTER (WHERE farming AND tables.excludes_agriculture(pollutant, year)) OVER same_column AS farming
    FROM marked
    WINDOW same_column AS (PARTITION BY year, pollutant)
)

SELECT
    year, nfr, pollutant,
    CASE
        WHEN kind = 'total' THEN national
        WHEN kind <> 'compliance' OR key_set IS NOT NULL THEN tonnes
        ELSE
            national + coalesce(fuel_used - coalesce(fuel_sold, 0), 0)
            + CASE nfr
                WHEN 'COMPLIANCE TOTAL (CLRTAP)' THEN coalesce(clrtap_adjustments, 0)
                ELSE coalesce(necd_adjustments, 0) - coalesce(farming, 0)
            END
    END AS tonnes,
    coalesce(key_set, national_keys) AS key_set
FROM sums;
