"""The SQL behind a sheet. Each query takes %(activity)s."""

ACTIVITY = "SELECT * FROM input.activities WHERE activity = %(activity)s"

POLLUTANTS = """
SELECT p.pollutant, p.convention, p.required_from, p.unit_label, u.per_tonne::double precision
FROM ref.pollutants AS p JOIN base.reporting_units AS u USING (pollutant)
ORDER BY p.convention, p.position
"""

EMISSIONS = """
SELECT * FROM review.sheet_emissions WHERE activity = %(activity)s
ORDER BY year, plant, method, reference
"""

BIOGENIC = "SELECT review.sheet_pollutant('CO2', TRUE) AS name"

TOTALS = "SELECT * FROM review.sheet_totals(%(activity)s) ORDER BY year, method"

KEYS = "SELECT * FROM review.sheet_keys WHERE activity = %(activity)s"

QUANTITIES = """
SELECT * FROM review.sheet_quantities WHERE activity = %(activity)s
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
WHERE f.id IN (SELECT factor_id FROM engine.typed_factors WHERE activity = %(activity)s AND NOT isempty(years))
ORDER BY p.convention, p.position, f.fuel, f.technology, f.plant, f.source_type DESC, f.from_year NULLS FIRST
"""

# Implied factors, mass balances, and the shares of particles that are scaled to a measurement.
DERIVED_FACTORS = """
SELECT
    plant, technology, fuel, pollutant, factor AS value, factor_unit AS unit, tier, source_type, method,
    CASE WHEN reference LIKE 'Interpolated%%' IS NOT TRUE THEN reference_year END AS reference_year,
    reference, array_agg(year) AS years
FROM engine.emissions
WHERE activity = %(activity)s AND (amount > 0 OR tonnes <> 0) AND (
    method = 'plant_implicit' OR input_table = 'fuel_properties'
    OR (method = 'ratio' AND input_id NOT IN (SELECT id FROM input.factors WHERE starts_with(unit, '%%')))
)
GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
ORDER BY pollutant, plant, technology, fuel, min(year)
"""

UNCERTAINTIES = """
SELECT u.category, u.pollutant, u.fuel_group, u.activity_pct, u.factor_pct, combined.combined_pct
FROM tables.uncertainty_figures AS u
JOIN input.activities AS a ON u.serves = CASE u.convention WHEN 'CRF' THEN a.crf ELSE a.nfr END
JOIN engine.totals AS s ON (a.activity, u.pollutant, u.serves_fuel) = (s.activity, s.pollutant, s.fuel_group)
CROSS JOIN tables.propagated_uncertainty(u.activity_pct, u.factor_pct, NULL, NULL, NULL, NULL) AS combined
WHERE a.activity = %(activity)s
GROUP BY u.convention, 1, 2, 3, 4, 5, 6
ORDER BY u.convention, 2, 3
"""

PLACEMENT = """
SELECT
    CASE
        WHEN s.province IS NULL THEN 'nowhere'
        WHEN s.plant IS NOT NULL THEN 'plant'
        WHEN s.proxy_id IS NULL THEN 'province'
        ELSE 'proxy'
    END AS placed,
    array_agg(DISTINCT s.year) AS years, w.reference
FROM engine.stream_places AS s
LEFT JOIN input.proxies AS w ON s.proxy_id = w.id
WHERE s.activity = %(activity)s
GROUP BY 1, w.reference ORDER BY 1 DESC, min(s.year)
"""

LACKING = "SELECT * FROM review.sheet_gaps(%(activity)s) ORDER BY fuel"

RECOVERIES = """
SELECT year, pollutant, biogenic, sum(tonnes ORDER BY tonnes) AS tonnes FROM engine.recoveries
WHERE activity = %(activity)s GROUP BY 1, 2, 3 ORDER BY 2, 3, 1
"""

EFFICIENCIES = """
SELECT plant, technology, NULL AS fuel, pollutant, technique, from_year, to_year, efficiency_pct
FROM input.abatement WHERE activity = %(activity)s AND efficiency_pct IS NOT NULL
ORDER BY pollutant, plant, technique, from_year
"""

PLANT_NAMES = """
SELECT plant, name FROM input.plants WHERE plant IN (SELECT plant FROM engine.series WHERE activity = %(activity)s)
"""

# This takes no activity: it is asked once for all the sheets. An imported row of keys needs none.
ACTIVITIES = """
SELECT a.*, lower(r.years) AS first_year, upper(r.years) - 1 AS last_year
FROM input.activities AS a LEFT JOIN engine.activity_years AS r USING (activity)
WHERE NOT a.stand_in OR activity IN (SELECT activity FROM engine.emitting_years)
ORDER BY coalesce(a.nfr, a.crf), activity
"""
