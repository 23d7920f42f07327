-- Purpose: one year's compliance total, set against its commitment.
-- Grain:   pollutant with a commitment in force that year.
-- Rule:    the ceiling is the base year's total less the reduction, and is met by a total at or under
--          it. Both years take the NECD's total. They take the CLRTAP's if only that has numbers, or
--          if the NECD's would leave farming out of one year and not the other. With no number in
--          either year, nothing is said to be met.
-- Source:  Annex I (NFR 2019-1), notes (c) and (e).
CREATE OR REPLACE FUNCTION tables.compliance_in(of_year integer)
RETURNS TABLE (
    pollutant text, base_year integer, reduction_pct double precision, total text,
    base_tonnes numeric, tonnes numeric, ceiling_tonnes numeric
)
LANGUAGE plpgsql STABLE ROWS 5
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH binding AS (
        SELECT * FROM tables.commitments WHERE years @> of_year
    ),

    totals AS (
        SELECT needed.year, t.nfr, t.pollutant, t.tonnes
        FROM (SELECT base_year AS year FROM binding UNION SELECT of_year FROM binding) AS needed
        CROSS JOIN LATERAL tables.in_year(NULL::tables.nfr_figures, needed.year) AS t
        WHERE starts_with(t.nfr, 'COMPLIANCE TOTAL')
    )

    SELECT DISTINCT ON (c.pollutant)
        c.pollutant, c.base_year, c.reduction_pct, now.nfr, base.tonnes, now.tonnes,
        base.tonnes * (100 - c.reduction_pct::numeric) * 0.01
    FROM binding AS c
    INNER JOIN totals AS now ON (of_year, c.pollutant) = (now.year, now.pollutant)
    LEFT JOIN totals AS base ON (c.base_year, c.pollutant, now.nfr) = (base.year, base.pollutant, base.nfr)
    WHERE
        now.nfr = 'COMPLIANCE TOTAL (CLRTAP)'
        OR tables.excludes_agriculture(c.pollutant, c.base_year) = tables.excludes_agriculture(c.pollutant, of_year)
    ORDER BY c.pollutant, num_nulls(base.tonnes, now.tonnes), now.nfr = 'COMPLIANCE TOTAL (CLRTAP)';
END
$$;
