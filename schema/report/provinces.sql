-- Purpose: where the emissions are.
-- Grain:   year, province, NFR row and pollutant, greenhouse gases included.
-- Rule:    see engine.stream_places. With the unallocated rows, the provinces add up to the nation.
CREATE OR REPLACE VIEW report.provinces AS
SELECT
    y.year, e.province COLLATE "C" AS province, e.nfr COLLATE "C" AS nfr, e.pollutant COLLATE "C" AS pollutant,
    e.tonnes, e.memo_tonnes, coalesce(p.name, e.province COLLATE "C", 'unallocated') AS province_name,
    o.province IS NULL AS in_emep
FROM engine.years AS y
CROSS JOIN LATERAL engine.provinces_in(y.year) AS e
LEFT JOIN ref.provinces AS p ON e.province = p.province
LEFT JOIN engine.outside_provinces AS o ON p.province = o.province;

COMMENT ON VIEW report.provinces IS 'Emissions by province. What cannot be placed has province NULL.';
COMMENT ON COLUMN report.provinces.memo_tonnes IS
'The part of `tonnes` that national totals leave out, such as biomass CO2.';
COMMENT ON COLUMN report.provinces.province_name IS 'The name of the province, or `unallocated`.';
COMMENT ON COLUMN report.provinces.in_emep IS 'False for a province whose air pollutants Annex I leaves out.';
