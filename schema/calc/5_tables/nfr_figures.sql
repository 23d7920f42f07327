-- Purpose: the emission cells of Annex I, with the totals. Read them through calc.nfr_table.
-- Grain:   year, NFR row and air pollutant.
-- Rule:    a total is the sum of the numbers under it; where there are none, their keys joined.
--          Memo rows stay out. For compliance, adjustments are added, and where any fuel-used row
--          has a number those rows replace road transport by fuel sold, except one that is NE or NR.
--          A key declared for a compliance row itself stands: not every country is under the NECD.
-- Source:  Annex I (NFR 2019-1), notes (a) to (e).
CREATE OR REPLACE VIEW calc.nfr_figures AS
WITH columns AS (
    -- Each column of the table: its cells, and the sums that its totals are made of.
    SELECT
        year, pollutant,
        array_agg(nfr) AS rows, array_agg(kind) AS kinds, array_agg(tonnes) AS figures, array_agg(key_set) AS keys,
        sum(tonnes) FILTER (WHERE kind = 'category') AS national,
        bit_or(key_set) FILTER (WHERE kind = 'category') AS national_keys,
        sum(tonnes) FILTER (WHERE kind = 'fuel_used') AS fuel_used,
        array_agg(sold) FILTER (
            WHERE kind = 'fuel_used' AND (tonnes IS NOT NULL OR key_set & calc.key_set('NE,NR') = 0)
        ) AS replaced,
        sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS') AS clrtap_adjustments,
        sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS AND FLEXIBILITIES') AS necd_adjustments,
        sum(tonnes) FILTER (WHERE farming AND calc.leaves_farming_out(pollutant, year)) AS farming
    FROM calc.nfr_cells
    GROUP BY year, pollutant
),

cells AS (
    SELECT *, unnest(rows) AS nfr, unnest(kinds) AS kind, unnest(figures) AS tonnes, unnest(keys) AS key_set
    FROM columns
)

SELECT
    year, nfr, pollutant,
    CASE
        WHEN kind = 'total' THEN national
        WHEN kind <> 'compliance' OR key_set IS NOT NULL THEN tonnes
        ELSE
            national + coalesce(fuel_used - (
                SELECT coalesce(sum(sold.tonnes), 0)
                FROM unnest(rows, figures) AS sold (nfr, tonnes)
                WHERE sold.nfr = any(replaced)
            ), 0)
            + CASE nfr
                WHEN 'COMPLIANCE TOTAL (CLRTAP)' THEN coalesce(clrtap_adjustments, 0)
                ELSE coalesce(necd_adjustments, 0) - coalesce(farming, 0)
            END
    END AS tonnes,
    coalesce(key_set, national_keys) AS key_set
FROM cells;

COMMENT ON VIEW calc.nfr_figures IS 'Every emission cell of Annex I, in tonnes.';
