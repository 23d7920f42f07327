-- Purpose: the figures of some streams, and which of them anyone could work out from the quantity.
-- Grain:   stream, year and item: a pollutant, `consumption` or `production`.
-- Rule:    everyone is taken to know every factor but a confidential plant's own. So a figure is
--          `free` only if it is measured (calc.measured_figures) or by such a factor.
--          PAH that is a sum follows its species, and is left out. The years must be in order.
CREATE OR REPLACE FUNCTION calc.stream_figures(of_years integer[], streams calc.known_streams[])
RETURNS TABLE (
    source bigint, stream bigint, is_biomass boolean, year integer, item text, size double precision,
    is_free boolean, ratio_of text, shares_particles boolean
)
LANGUAGE sql STABLE
AS $$
    WITH runs AS MATERIALIZED (
        SELECT
            s.source, s.stream, s.fuel_group = 'biomass' AS is_biomass, r.pollutant, r.first_year, r.last_year,
            r.tonnes[1] AS tonnes, r.rate, r.amounts,
            coalesce(
                m.is_free AND (s.is_secret OR NOT m.shares_particles),
                s.is_secret AND r.method IN ('plant_factor', 'plant_implicit')
            ) AS is_free,
            CASE WHEN r.method = 'ratio' THEN coalesce(substring(r.factor_unit, ' of (.*)$'), '') END AS ratio_of,
            coalesce(m.shares_particles, FALSE) AS shares_particles
        FROM calc.results AS r
        INNER JOIN unnest(streams) AS s ON r.stream = s.stream
        LEFT JOIN calc.measured_figures AS m
            ON
                (r.stream, r.pollutant, r.first_year) = (m.stream, m.pollutant, m.year) AND m.year = ANY(of_years)
                AND m.activity = ANY(ARRAY(SELECT DISTINCT activity FROM unnest(streams)))
        WHERE
            r.stream = ANY(ARRAY(SELECT stream FROM unnest(streams))) AND r.method <> 'sum'
            AND calc.years_within(of_years, r.first_year, r.last_year) <> '{}'
    )

    SELECT
        source, stream, is_biomass, year, pollutant, calc.tonnes(tonnes, rate, amounts[year - first_year + 1][1]),
        is_free, ratio_of, shares_particles
    FROM (SELECT *, unnest(calc.years_within(of_years, first_year, last_year)) AS year FROM runs) AS yearly
    UNION ALL
    SELECT s.source, s.stream, s.fuel_group = 'biomass', q.year, kind.item, q.amount, FALSE, NULL, FALSE
    FROM calc.stream_years AS q
    INNER JOIN unnest(streams) AS s ON q.stream = s.stream
    CROSS JOIN LATERAL (SELECT q.fuel IS NOT NULL AND q.dimension = 'energy' AS is_fuel) AS burned
    CROSS JOIN LATERAL (
        -- Outside fuel combustion, the CRT shows a fuel as the category's activity data.
        VALUES ('consumption', burned.is_fuel), ('production', NOT burned.is_fuel OR s.crf !~ '^1[AD]')
    ) AS kind (item, applies)
    WHERE
        q.stream = ANY(ARRAY(SELECT stream FROM unnest(streams))) AND q.year = ANY(of_years)
        AND q.preferred AND kind.applies;
$$;

COMMENT ON FUNCTION calc.stream_figures IS 'The emissions and quantities of some streams, marked if they are free.';
