-- Purpose: the emission cells of Annex I in one year, with the totals.
-- Grain:   NFR row and air pollutant.
-- Rule:    a total is the sum of the numbers under it; where there are none, their keys joined.
--          Memo rows stay out. For compliance, adjustments are added, and where any fuel-used row
--          has a number those rows replace road transport by fuel sold, except one that is NE or NR.
--          A key declared for a compliance row itself stands: not every country is under the NECD.
-- Source:  Annex I (NFR 2019-1), notes (a) to (e).
CREATE OR REPLACE FUNCTION calc.nfr_table_in(of_year integer)
RETURNS TABLE (nfr text, pollutant text, tonnes numeric, key_set integer)
LANGUAGE plpgsql STABLE ROWS 4000
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH cells AS (
        SELECT * FROM calc.nfr_cells WHERE year = of_year
    ),

    sums AS (
        SELECT
            pollutant,
            sum(tonnes) FILTER (WHERE kind = 'category') AS national,
            bit_or(key_set) FILTER (WHERE kind = 'category') AS key_set,
            sum(tonnes) FILTER (WHERE kind = 'fuel_used') AS fuel_used,
            sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS') AS clrtap_adjustments,
            sum(tonnes) FILTER (WHERE nfr = 'ADJUSTMENTS AND FLEXIBILITIES') AS necd_adjustments,
            sum(tonnes) FILTER (WHERE farming AND calc.leaves_farming_out(pollutant, of_year)) AS farming
        FROM cells
        GROUP BY pollutant
    ),

    replaced AS (
        SELECT sold.pollutant, sum(sold.tonnes) AS fuel_sold
        FROM cells AS used
        INNER JOIN cells AS sold ON (used.sold, used.pollutant) = (sold.nfr, sold.pollutant)
        WHERE
            used.kind = 'fuel_used'
            AND (used.tonnes IS NOT NULL OR used.key_set & calc.key_set('NE,NR') = 0)
        GROUP BY sold.pollutant
    ),

    declared AS (
        SELECT k.category, k.pollutant, calc.key_set(k.key) AS key_set
        FROM input.notation_keys AS k
        INNER JOIN ref.categories AS c USING (convention, category)
        WHERE c.kind = 'compliance' AND input.period(k.from_year, k.to_year) @> of_year
    )

    SELECT nfr, pollutant, tonnes, key_set FROM cells
    UNION ALL
    SELECT
        total.nfr, s.pollutant, CASE WHEN d.key_set IS NULL THEN total.tonnes END,
        coalesce(d.key_set, s.key_set)
    FROM sums AS s
    LEFT JOIN replaced AS r ON s.pollutant = r.pollutant
    CROSS JOIN LATERAL (
        SELECT s.national + coalesce(s.fuel_used - coalesce(r.fuel_sold, 0), 0) AS tonnes
    ) AS used
    CROSS JOIN LATERAL (
        VALUES
        ('NATIONAL TOTAL', s.national),
        ('COMPLIANCE TOTAL (CLRTAP)', used.tonnes + coalesce(s.clrtap_adjustments, 0)),
        ('COMPLIANCE TOTAL (NECD)', used.tonnes + coalesce(s.necd_adjustments, 0) - coalesce(s.farming, 0))
    ) AS total (nfr, tonnes)
    LEFT JOIN declared AS d ON (total.nfr, s.pollutant) = (d.category, d.pollutant);
END
$$;

COMMENT ON FUNCTION calc.nfr_table_in IS 'Every emission cell of Annex I in one year, in tonnes.';
