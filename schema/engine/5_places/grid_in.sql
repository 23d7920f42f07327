-- Purpose: the gridded emissions of one year: the nation's air pollutants, or one activity's figures.
-- Grain:   cell, GNFR sector and pollutant, where there is an emission. What cannot be placed has NULL
--          coordinates, so the rows add up to those of Annex I.
-- Rule:    see engine.grid_sources and engine.grid_shares. The nation is every row with a GNFR sector: the
--          memo items too, but neither adjustments nor road transport by fuel used. Biogenic CO2 stays out.
CREATE OR REPLACE FUNCTION engine.grid_in(of_year integer, of_pollutant text = NULL, of_activity text = NULL)
RETURNS TABLE (
    longitude double precision, latitude double precision, gnfr text, pollutant text,
    tonnes double precision, in_total boolean
)
LANGUAGE plpgsql STABLE ROWS 100000
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH sources AS (
        SELECT
            s.longitude, s.latitude, s.weights, s.province, c.gnfr, c.kind = 'category' AS in_total,
            e.pollutant, sum(e.tonnes * s.share) AS tonnes
        FROM engine.emissions AS e
        INNER JOIN engine.grid_sources AS s ON (e.stream, e.year) = (s.stream, s.year)
        INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant
        LEFT JOIN ref.categories AS c ON e.nfr = c.nfr
        WHERE
            e.year = of_year AND e.tonnes <> 0 AND NOT e.is_biogenic
            AND (of_pollutant IS NULL OR e.pollutant = of_pollutant)
            AND (
                e.activity = of_activity
                OR of_activity IS NULL AND p.convention = 'NFR' AND c.gnfr IS NOT NULL
                AND e.activity IN (SELECT activity FROM base.reported_activities)
            )
        GROUP BY s.longitude, s.latitude, s.weights, s.province, c.gnfr, c.kind, e.pollutant
    )

    SELECT
        coalesce(w.longitude, s.longitude), coalesce(w.latitude, s.latitude), s.gnfr, s.pollutant,
        sum(s.tonnes * coalesce(w.share, 1)), s.in_total
    FROM sources AS s
    LEFT JOIN engine.grid_shares AS w ON (s.weights, s.province) = (w.activity, w.province) AND w.year = of_year
    GROUP BY coalesce(w.longitude, s.longitude), coalesce(w.latitude, s.latitude), s.gnfr, s.pollutant, s.in_total;
END
$$;
