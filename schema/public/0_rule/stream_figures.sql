-- Purpose: the figures of some streams, and which of them anyone could work out from the quantity.
-- Grain:   stream, year and item: a pollutant, `consumption` or `production`.
-- Rule:    everyone is taken to know every factor but a confidential plant's own. So a figure is
--          `free` only if it is measured (calc.measured_figures) or by such a factor.
--          PAH that is a sum follows its species, and is left out.
CREATE OR REPLACE FUNCTION calc.stream_figures(of_sources bigint[], of_years integer[])
RETURNS TABLE (
    source bigint, stream bigint, activity text, plant text, fuel_group text, year integer,
    item text, size double precision, inside double precision, is_free boolean, ratio_of text,
    shares_particles boolean
)
LANGUAGE sql STABLE
AS $$
    WITH streams AS (
        SELECT source, stream, activity, plant, fuel_group, crf, is_secret
        FROM calc.known_streams
        WHERE source = ANY(of_sources)
    ),

    figures AS (
        SELECT stream, year, pollutant AS item, tonnes AS size, method, factor_unit
        FROM calc.emissions
        WHERE stream = ANY(ARRAY(SELECT stream FROM streams)) AND method <> 'sum'
        UNION ALL
        SELECT q.stream, q.year, kind.item, q.amount, '', NULL
        FROM calc.stream_years AS q
        INNER JOIN streams AS s ON q.stream = s.stream
        CROSS JOIN LATERAL (SELECT q.fuel IS NOT NULL AND q.dimension = 'energy' AS is_fuel) AS burned
        CROSS JOIN LATERAL (
            -- Outside fuel combustion, the CRT shows a fuel as the category's activity data.
            VALUES ('consumption', burned.is_fuel), ('production', NOT burned.is_fuel OR s.crf !~ '^1[AD]')
        ) AS kind (item, applies)
        WHERE q.stream = ANY(ARRAY(SELECT stream FROM streams)) AND q.preferred AND kind.applies
    )

    SELECT
        s.source, f.stream, s.activity, s.plant, s.fuel_group, f.year, f.item, f.size,
        coalesce(i.share, 1),
        coalesce(
            CASE WHEN m.shares_particles AND NOT s.is_secret THEN FALSE ELSE m.is_free END,
            s.is_secret AND f.method IN ('plant_factor', 'plant_implicit')
        ),
        CASE WHEN f.method = 'ratio' THEN coalesce(substring(f.factor_unit, ' of (.*)$'), '') END,
        coalesce(m.shares_particles, FALSE)
    FROM figures AS f
    INNER JOIN streams AS s ON f.stream = s.stream
    LEFT JOIN calc.inside_shares AS i
        ON (f.stream, f.year) = (i.stream, i.year) AND i.year = ANY(of_years)
    LEFT JOIN (
        SELECT * FROM calc.measured_figures WHERE year = ANY(of_years) AND stream IN (SELECT stream FROM streams)
    ) AS m ON (f.stream, f.year, f.item) = (m.stream, m.year, m.pollutant)
    WHERE f.year = ANY(of_years);
$$;

COMMENT ON FUNCTION calc.stream_figures IS 'The emissions and quantities of some streams, marked if they are free.';
