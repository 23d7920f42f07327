-- Purpose: the efficiencies and recoveries behind each stream's pollutant and year.
-- Grain:   series, pollutant, year and input row.
-- Rule:    every one that is in force. Whether it reduced the figure depends on the winner.
CREATE OR REPLACE VIEW calc.explained_reductions AS
SELECT
    y.activity, y.series, y.year, a.pollutant, 'abatement' AS input_table, a.id AS input_id,
    format('abatement: %s removes %s%%', a.technique, calc.shown(a.efficiency_pct)) AS detail
FROM calc.series_years AS y
INNER JOIN input.abatement AS a
    ON (y.activity, y.plant) = (a.activity, a.plant) AND calc.covers(a.technology, y.technology)
WHERE a.efficiency_pct IS NOT NULL AND input.period(a.from_year, a.to_year) @> y.year
UNION ALL
SELECT
    y.activity, y.series, y.year, r.pollutant, 'recoveries', r.recovery_id,
    format('captured or recovered: %s t', calc.shown(r.tonnes))
FROM calc.series_years AS y
INNER JOIN calc.recoveries AS r
    ON (y.activity, coalesce(y.plant, ''), y.year) = (r.activity, coalesce(r.plant, ''), r.year)
WHERE NOT r.biogenic;

COMMENT ON VIEW calc.explained_reductions IS 'The efficiencies and recoveries in force for each stream.';
