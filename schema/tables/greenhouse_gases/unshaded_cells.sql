-- Purpose: the cells of the CRT that can hold an emission.
-- Grain:   CRF category, and greenhouse gas in use or precursor.
-- Rule:    those that the template does not shade.
CREATE OR REPLACE VIEW tables.unshaded_cells AS
SELECT c.category AS crf, p.pollutant
FROM ref.categories AS c
CROSS JOIN (
    SELECT pollutant, family FROM tables.gases
    UNION ALL
    SELECT pollutant, pollutant AS family FROM ref.pollutants WHERE pollutant IN ('NOx', 'CO', 'NMVOC', 'SOx')
) AS p
WHERE c.convention = 'CRF' AND strpos(concat(' ', c.shaded, ' '), ' ' || p.family || ' ') = 0;
