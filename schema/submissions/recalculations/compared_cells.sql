-- Purpose: the reported emissions of a submission, or of the live data (NULL), to compare.
-- Grain:   convention, category, year and pollutant. Compliance totals are left out.
-- Rule:    in tonnes of the pollutant itself, so that a change of GWP set is no recalculation. An
--          imported CRT gives its greenhouse gases; its precursors are no part of an Annex I.
CREATE OR REPLACE FUNCTION submissions.compared_cells(of_submission text)
RETURNS TABLE (
    convention text, category text, year integer, pollutant text,
    tonnes double precision, notation_key text
)
LANGUAGE sql STABLE
AS $$
    SELECT u.convention, category, f.year, u.pollutant, f.value / u.per_tonne::float8, f.text
    FROM (
        SELECT
            CASE official_table WHEN 'Annex I' THEN 'NFR' ELSE 'CRF' END AS convention,
            category, year, item, value, text
        FROM archive.frozen_cells
        WHERE
            submission = of_submission AND part = '' AND official_table IN ('Annex I', 'Table10', 'CRT')
            AND (official_table <> 'CRT' OR NOT EXISTS (
                SELECT FROM archive.frozen_cells WHERE submission = of_submission AND official_table = 'Table10'
            ))
        UNION ALL
        SELECT 'NFR', nfr, year, pollutant, value, notation_key FROM tables.nfr WHERE of_submission IS NULL
        UNION ALL
        SELECT 'CRF', t.crf, y.year, t.gas, t.value::float8, t.notation_key
        FROM engine.years AS y
        CROSS JOIN LATERAL tables.in_year(NULL::tables.crf_series, y.year) AS t
        WHERE of_submission IS NULL AND t.unit = 'kt'
    ) AS f
    INNER JOIN base.reporting_units AS u ON (f.convention, f.item) = (u.convention, u.pollutant)
    INNER JOIN ref.categories AS c USING (category)
    WHERE c.convention = u.convention AND c.kind <> 'compliance';
$$;
