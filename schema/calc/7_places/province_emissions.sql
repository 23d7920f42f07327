-- Purpose: the emissions of each province.
-- Grain:   year, province, NFR row and pollutant, greenhouse gases included.
-- Rule:    as calc.stream_places has it. What cannot be placed has province NULL.
CREATE OR REPLACE VIEW calc.province_emissions AS
SELECT
    e.year, coalesce(e.province, x.province) AS province, e.nfr, e.pollutant,
    sum((e.tonnes * coalesce(x.share, 1))::numeric) AS tonnes,
    coalesce(sum((e.tonnes * coalesce(x.share, 1))::numeric) FILTER (WHERE NOT e.in_total), 0) AS memo_tonnes
FROM report.emissions AS e
INNER JOIN calc.reported_activities AS a ON e.activity = a.activity
LEFT JOIN calc.proxy_shares AS x
    ON
        (e.activity, coalesce(e.technology, ''), e.year) = (x.activity, coalesce(x.technology, ''), x.year)
        AND e.plant IS NULL AND e.province IS NULL
GROUP BY e.year, coalesce(e.province, x.province), e.nfr, e.pollutant;

COMMENT ON VIEW calc.province_emissions IS 'Emissions by province and NFR row.';
