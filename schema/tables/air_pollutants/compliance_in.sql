-- Purpose: one year's compliance total, set against its commitment.
-- Grain:   pollutant with a commitment in force that year.
-- Rule:    the ceiling is the base year's total less the reduction. Both years take the NECD's total. They take
--          the CLRTAP's if only that has numbers, or if the NECD's would leave farming out of one year and not the
--          other. Both are on fuel sold, unless both have the same rows by fuel used.
--          A total at or under the ceiling meets it; twelve digits are compared, so that rounding decides nothing.
--          Nothing is said where either year has no number, or NE in over half of its rows.
-- Source:  Annex I (NFR 2019-1), notes (b), (c) and (e).
CREATE OR REPLACE FUNCTION tables.compliance_in(of_year integer)
RETURNS TABLE (
    pollutant text, base_year integer, reduction_pct double precision, total text, basis text,
    base_tonnes numeric, tonnes numeric, ceiling_tonnes numeric, rows_not_estimated integer, met boolean
)
LANGUAGE plpgsql STABLE ROWS 5
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH binding AS (
        SELECT * FROM tables.commitments WHERE years @> of_year
    ),

    cells AS (
        SELECT
            t.*, count(*) FILTER (WHERE t.kind = 'category') OVER same_column AS all_rows,
            count(*) FILTER (
                WHERE t.kind = 'category' AND t.tonnes IS NULL AND t.key_set & base.key_set('NE') > 0
            ) OVER same_column AS not_estimated
        FROM (SELECT base_year AS year FROM binding UNION SELECT of_year FROM binding) AS needed
        CROSS JOIN LATERAL tables.in_year(NULL::tables.nfr_figures, needed.year) AS t
        WINDOW same_column AS (PARTITION BY t.year, t.pollutant)
    ),

    compared AS (
        SELECT DISTINCT ON (c.pollutant)
            c.pollutant, c.base_year, c.reduction_pct, now.nfr, now.all_rows,
            CASE WHEN same.basis THEN 'fuel_used' ELSE 'fuel_sold' END AS basis,
            CASE WHEN same.basis THEN base.tonnes ELSE base.on_fuel_sold END AS base_tonnes,
            CASE WHEN same.basis THEN now.tonnes ELSE now.on_fuel_sold END AS tonnes,
            greatest(base.not_estimated, now.not_estimated)::integer AS not_estimated
        FROM binding AS c
        INNER JOIN cells AS now ON (of_year, c.pollutant, 'compliance') = (now.year, now.pollutant, now.kind)
        LEFT JOIN cells AS base ON (c.base_year, c.pollutant, now.nfr) = (base.year, base.pollutant, base.nfr)
        CROSS JOIN LATERAL (
            SELECT now.by_fuel_used @> base.by_fuel_used AND now.by_fuel_used <@ base.by_fuel_used AS basis
        ) AS same
        WHERE
            now.nfr = 'COMPLIANCE TOTAL (CLRTAP)'
            OR tables.excludes_agriculture(c.pollutant, c.base_year) = tables.excludes_agriculture(c.pollutant, of_year)
        ORDER BY c.pollutant, num_nulls(base.tonnes, now.tonnes), now.nfr = 'COMPLIANCE TOTAL (CLRTAP)'
    )

    SELECT
        pollutant, base_year, reduction_pct, nfr, basis, base_tonnes, tonnes, ceiling_tonnes, not_estimated,
        CASE WHEN 2 * not_estimated <= all_rows THEN tonnes - ceiling_tonnes <= 1e-12 * abs(ceiling_tonnes) END
    FROM compared
    CROSS JOIN LATERAL (SELECT base_tonnes * (100 - reduction_pct::numeric) * 0.01 AS ceiling_tonnes) AS allowed;
END
$$;
