-- Purpose: the emissions of each province, with those that public output hides.
-- Grain:   that of calc.province_emissions.
-- Rule:    a figure is hidden if any stream in it is.
CREATE OR REPLACE VIEW calc.marked_provinces AS
SELECT
    e.year, coalesce(e.province, x.province) AS province, e.nfr, e.pollutant,
    sum((e.tonnes * coalesce(x.share, 1))::numeric) AS tonnes, bool_or(e.hidden) AS hidden
FROM calc.marked_emissions AS e
INNER JOIN calc.reported_activities AS a ON e.activity = a.activity
LEFT JOIN calc.proxy_shares AS x
    ON
        (e.activity, coalesce(e.technology, ''), e.year) = (x.activity, coalesce(x.technology, ''), x.year)
        AND e.plant IS NULL AND e.province IS NULL
GROUP BY e.year, coalesce(e.province, x.province), e.nfr, e.pollutant;

COMMENT ON VIEW calc.marked_provinces IS 'Emissions by province and NFR row, marked if public output hides them.';
