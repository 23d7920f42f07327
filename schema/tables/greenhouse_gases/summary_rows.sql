-- Purpose: the rows of the summary tables.
-- Grain:   CRF category.
-- Rule:    the totals, the sectors, their subsectors, one level more for energy, and the memo items.
CREATE OR REPLACE VIEW tables.summary_rows AS
SELECT category AS crf
FROM ref.categories
WHERE convention = 'CRF' AND category ~ '^(TOTAL|\d[A-J]?|1[ABD]\d|1D1[ab]|5F1)$'
UNION ALL
SELECT 'TOTAL without LULUCF' AS crf;
