-- Purpose: the emission cells of Annex I, with the totals. Read them through tables.nfr.
-- Grain:   year, NFR row and air pollutant.
-- Rule:    a total is the sum of the numbers under it; where there are none, their keys joined. Memo rows stay out.
--          For compliance, adjustments are added. Where tables.compliance_basis allows it and any fuel-used row
--          has a number, those rows replace road transport by fuel sold, except one that is NE or NR.
--          `by_fuel_used` names the rows that are replaced, and `on_fuel_sold` is the total without that step.
--          A key declared for a compliance row itself stands: not every country is under the NECD.
-- Source:  Annex I (NFR 2019-1), notes (a) to (e).
CREATE OR REPLACE VIEW tables.nfr_figures AS
WITH marked AS (
    SELECT
        *,
        array_agg(sold) FILTER (
            WHERE
            kind = 'fuel_used' AND (tonnes IS NOT NULL OR key_set & base.key_set('NE,NR') = 0)
            AND (SELECT allows_fuel_used FROM tables.compliance_basis)
        ) OVER (PARTITION BY year, pollutant) AS replaced
    FROM tables.nfr_cells
),

sums AS (
    SELECT
        year, nfr, pollutant, kind, tonnes, key_set, replaced,
        sum(tonnes) FILTER (WHERE kind = 'category') OVER same_column AS national,
        bit_or(key_set) FILTER (WHERE kind = 'category') OVER same_column AS national_keys,
        sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS') OVER same_column AS adjustments,
        sum(tonnes) FILTER (WHERE sold = any(replaced)) OVER same_column AS fuel_used,
        sum(tonnes) FILTER (WHERE nfr = any(replaced)) OVER same_column AS fuel_sold,
        sum(necd_tonnes) FILTER (WHERE kind = 'category') OVER same_column AS necd_national,
        sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS AND FLEXIBILITIES') OVER same_column AS necd_adjustments,
        sum(necd_tonnes) FILTER (WHERE sold = any(replaced)) OVER same_column AS necd_fuel_used,
        sum(necd_tonnes) FILTER (WHERE nfr = any(replaced)) OVER same_column AS necd_fuel_sold,
        sum(necd_tonnes) FILTER (WHERE farming AND tables.excludes_agriculture(pollutant, year)) OVER same_column
            AS farming
    FROM marked
    WINDOW same_column AS (PARTITION BY year, pollutant)
),

totals AS (
    SELECT
        *,
        CASE
            WHEN kind = 'total' THEN national
            WHEN kind <> 'compliance' OR key_set IS NOT NULL THEN tonnes
            WHEN nfr = 'COMPLIANCE TOTAL (CLRTAP)' THEN national + coalesce(adjustments, 0)
            ELSE necd_national + coalesce(necd_adjustments, 0) - coalesce(farming, 0)
        END AS on_fuel_sold,
        CASE nfr
            WHEN 'COMPLIANCE TOTAL (CLRTAP)' THEN fuel_used - coalesce(fuel_sold, 0)
            WHEN 'COMPLIANCE TOTAL (NECD)' THEN necd_fuel_used - coalesce(necd_fuel_sold, 0)
        END AS used_less_sold
    FROM sums
)

SELECT
    year, nfr, pollutant, kind, on_fuel_sold + coalesce(used_less_sold, 0) AS tonnes,
    coalesce(key_set, national_keys) AS key_set, on_fuel_sold,
    CASE WHEN used_less_sold IS NOT NULL THEN replaced END AS by_fuel_used
FROM totals;
