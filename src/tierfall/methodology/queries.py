"""The SQL behind a sheet. Each query takes %(activity)s."""

ACTIVITY = "SELECT * FROM input.activities WHERE activity = %(activity)s"

POLLUTANTS = """
SELECT pollutant, convention, required_from, unit_label FROM ref.pollutants
ORDER BY convention, position
"""

EMISSIONS = """
SELECT * FROM calc.sheet_emissions WHERE activity = %(activity)s
ORDER BY year, plant, method, reference
"""

TOTALS = "SELECT * FROM calc.sheet_totals(%(activity)s) ORDER BY year, method"

KEYS = "SELECT * FROM calc.sheet_keys WHERE activity = %(activity)s"

QUANTITIES = """
SELECT * FROM calc.sheet_quantities WHERE activity = %(activity)s
ORDER BY fuel NULLS FIRST, technology, dimension DESC, year
"""

DATA_SOURCES = """
SELECT plant, year, reference, note FROM input.activity_data WHERE activity = %(activity)s ORDER BY year, id
"""

# Those that fit a stream in at least one year, whether or not they win.
FACTORS = """
SELECT
    f.plant, f.technology, f.fuel, f.abatement, f.category, f.pollutant, f.from_year, f.to_year,
    f.value, f.unit, f.tier, f.source_type, f.reference, f.note
FROM input.factors AS f JOIN ref.pollutants AS p USING (pollutant)
WHERE f.id IN (SELECT factor_id FROM calc.typed_factors WHERE activity = %(activity)s AND NOT isempty(years))
ORDER BY p.convention, p.position, f.fuel, f.technology, f.plant, f.source_type DESC, f.from_year NULLS FIRST
"""

DERIVED_FACTORS = """
SELECT
    plant, technology, fuel, pollutant, factor AS value, factor_unit AS unit, tier, source_type, method,
    reference_year, reference, array_agg(year) AS years
FROM calc.emissions
WHERE activity = %(activity)s AND (method = 'plant_implicit' OR input_table = 'fuel_properties')
GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
ORDER BY pollutant, plant, technology, fuel, min(year)
"""

UNCERTAINTIES = """
SELECT u.category, u.pollutant, u.fuel_group, u.activity_pct, u.factor_pct, combined.combined_pct
FROM calc.uncertainty_figures AS u
JOIN input.activities AS a ON u.serves = CASE u.convention WHEN 'CRF' THEN a.crf ELSE a.nfr END
JOIN calc.totals AS s ON (a.activity, u.pollutant, u.serves_fuel) = (s.activity, s.pollutant, s.fuel_group)
CROSS JOIN calc.propagate(u.activity_pct, u.factor_pct, NULL, NULL, NULL, NULL) AS combined
WHERE a.activity = %(activity)s
GROUP BY u.convention, 1, 2, 3, 4, 5, 6
ORDER BY u.convention, 2, 3
"""

PLACEMENT = """
SELECT
    CASE
        WHEN p.province IS NOT NULL THEN 'plant'
        WHEN s.province IS NOT NULL THEN 'province'
        WHEN x.share IS NOT NULL THEN 'proxy'
        ELSE 'nowhere'
    END AS placed,
    array_agg(DISTINCT s.year) AS years, string_agg(DISTINCT w.reference, '; ') AS reference
FROM calc.explained_years AS s
LEFT JOIN input.plants AS p ON s.plant = p.plant
LEFT JOIN calc.whole(NULL::calc.proxy_shares) AS x
    ON (s.activity, s.year) = (x.activity, x.year) AND s.technology IS NOT DISTINCT FROM x.technology
    AND s.plant IS NULL AND s.province IS NULL
LEFT JOIN input.proxies AS w ON x.proxy_id = w.id
WHERE s.activity = %(activity)s
GROUP BY 1, w.reference ORDER BY 1 DESC, min(s.year)
"""

# The latest year of the pollutant that shows the most methods, and then the most streams.
EXAMPLE = """
WITH chosen AS (
    SELECT year, pollutant FROM calc.emissions JOIN ref.pollutants AS p USING (pollutant)
    WHERE activity = %(activity)s AND method NOT IN ('ratio', 'sum')
    GROUP BY year, pollutant, p.convention, p.position
    ORDER BY count(DISTINCT method) DESC, year DESC, p.convention, p.position LIMIT 1
)
SELECT
    year, pollutant, plant, province, technology, fuel, method, quantity, quantity_unit, factor,
    factor_unit, reference_year, tonnes, whole.total
FROM report.emissions JOIN chosen USING (year, pollutant)
JOIN (
    SELECT year, pollutant, tonnes AS total FROM calc.sheet_totals(%(activity)s) WHERE method IS NULL
) AS whole USING (year, pollutant)
WHERE activity = %(activity)s
ORDER BY plant, province, technology, fuel
"""

# These take no activity: they are asked once for all the sheets.
HIDDEN = """
SELECT activity, year, pollutant FROM calc.whole(NULL::calc.hidden_streams)
UNION
SELECT activity, year, pollutant FROM calc.emissions
WHERE plant = ANY(ARRAY(SELECT plant FROM input.plants WHERE confidential))
UNION
SELECT a.activity, h.year, h.item FROM calc.whole(NULL::calc.hidden_figures) AS h
JOIN input.activities AS a ON h.category = CASE h.convention WHEN 'CRF' THEN a.crf ELSE a.nfr END
WHERE h.item IN ('consumption', 'production')
"""
CONFIDENTIAL_PLANTS = "SELECT plant FROM input.plants WHERE confidential"
ACTIVITIES = """
SELECT a.*, lower(r.years) AS first_year, upper(r.years) - 1 AS last_year
FROM input.activities AS a LEFT JOIN calc.running AS r USING (activity)
ORDER BY coalesce(a.nfr, a.crf), activity
"""
NATIONAL_TOTALS = """
SELECT year, item, value, text FROM {schema}.official_cells
WHERE (official_table = 'Annex I' AND category = 'NATIONAL TOTAL')
    OR (official_table = 'Table10' AND category = 'TOTAL' AND part = '')
ORDER BY year
"""
KEY_CATEGORIES = """
SELECT * FROM report.key_categories
WHERE year = (SELECT max(year) FROM calc.years) AND (key_by_level OR key_by_trend)
    AND (convention = 'CRF' OR pollutant IN ('NOx', 'NMVOC', 'SOx', 'NH3', 'PM2.5'))
ORDER BY convention, CASE convention WHEN 'NFR' THEN pollutant END, level_pct DESC, trend_pct DESC
"""
