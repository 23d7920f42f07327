-- Purpose: the figures of some streams, and which of them anyone could work out from the quantity.
-- Grain:   stream, year and item: a pollutant, `consumption` or `production`.
-- Rule:    everyone is taken to know every factor but a confidential plant's own. So a figure is
--          independent only if it is measured (submissions.measured_figures) or by such a factor.
--          PAH that is a sum follows its species, and is left out.
CREATE OR REPLACE FUNCTION submissions.stream_figures(of_years integer[], streams submissions.marked_streams[])
RETURNS TABLE (
    source bigint, stream bigint, is_biomass boolean, year integer, item text, size double precision,
    is_independent boolean, ratio_of text, shares_particles boolean
)
LANGUAGE sql STABLE
AS $$
    SELECT
        s.source, s.stream, s.fuel_group = 'biomass', e.year, e.pollutant, e.tonnes,
        coalesce(
            m.is_independent AND (s.is_confidential OR NOT m.shares_particles),
            s.is_confidential AND e.method IN ('plant_factor', 'plant_implicit')
        ),
        CASE WHEN e.method = 'ratio' THEN coalesce(substring(e.factor_unit, ' of (.*)$'), '') END,
        coalesce(m.shares_particles, FALSE)
    FROM engine.emissions AS e
    INNER JOIN unnest(streams) AS s ON e.stream = s.stream
    LEFT JOIN submissions.measured_figures AS m
        ON
            (e.stream, e.pollutant, e.year) = (m.stream, m.pollutant, m.year) AND m.year = ANY(of_years)
            AND m.activity = ANY(ARRAY(SELECT DISTINCT activity FROM unnest(streams)))
    WHERE e.stream = ANY(ARRAY(SELECT stream FROM unnest(streams))) AND e.year = ANY(of_years) AND e.method <> 'sum'
    UNION ALL
    SELECT s.source, s.stream, s.fuel_group = 'biomass', q.year, kind.item, q.amount, FALSE, NULL, FALSE
    FROM engine.stream_years AS q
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
