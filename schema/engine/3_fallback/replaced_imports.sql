-- Purpose: imported estimates never count beside the figures that replace them.
-- Grain:   pollutant; no rows unless the activity is an imported estimate.
-- Rule:    an imported estimate is replaced in each year in which a modelled activity of its NFR row, or one at,
--          above or under its CRF category, has an emission of that pollutant. But an activity
--          under it replaces only the nearest imported figure, so what a parent reported beyond
--          its rows stays. A species of PAH is an emission of PAH too. A stream outside the EMEP area
--          replaces nothing in Annex I, which never held it.
CREATE OR REPLACE FUNCTION engine.replaced_imports(of_activity text)
RETURNS TABLE (pollutant text, years int4multirange)
LANGUAGE plpgsql STABLE ROWS 10
AS $$
DECLARE
    imported constant input.activities := (
        SELECT a FROM input.activities AS a WHERE a.activity = of_activity AND a.stand_in
    );
BEGIN
    IF imported.nfr IS NOT NULL THEN
        RETURN QUERY
        SELECT taken.pollutant, range_agg(w.years)
        FROM input.activities AS own
        CROSS JOIN LATERAL unnest(engine.fallback(own.activity)) AS w
        INNER JOIN ref.pollutants AS p ON w.pollutant = p.pollutant
        CROSS JOIN LATERAL (VALUES (p.pollutant), (p.part_of)) AS taken (pollutant)
        WHERE
            own.nfr = imported.nfr AND NOT own.stand_in AND NOT own.fictional
            AND taken.pollutant IS NOT NULL
            AND w.series NOT IN (
                SELECT s.series
                FROM engine.series AS s
                LEFT JOIN input.plants AS site ON s.plant = site.plant
                WHERE
                    s.activity = any(array(SELECT a.activity FROM input.activities AS a WHERE a.nfr = imported.nfr))
                    AND coalesce(s.province, site.province) IN (TABLE engine.outside_provinces)
            )
        GROUP BY taken.pollutant;
    ELSIF imported.crf IS NOT NULL THEN
        RETURN QUERY
        WITH modelled AS MATERIALIZED (
            SELECT own.activity, own.crf
            FROM input.activities AS own
            WHERE
                NOT own.stand_in AND NOT own.fictional
                -- A code starts with that of its parent, which spares most walks up the tree.
                AND (starts_with(own.crf, imported.crf) OR starts_with(imported.crf, own.crf))
                AND (
                    imported.crf = ANY(base.lineage('CRF', own.crf))
                    OR own.crf = ANY(base.lineage('CRF', imported.crf))
                )
        ),

        nearer AS MATERIALIZED (
            SELECT own.activity, m.pollutant, range_agg(input.period(m.year, m.year)) AS years
            FROM modelled AS own
            INNER JOIN input.activities AS other
                ON
                    other.stand_in AND other.crf <> imported.crf
                    AND starts_with(own.crf, imported.crf) AND starts_with(other.crf, imported.crf)
                    AND (
                        other.crf = ANY(base.lineage('CRF', own.crf))
                        OR own.crf = ANY(base.lineage('CRF', other.crf))
                    )
            INNER JOIN input.measurements AS m ON other.activity = m.activity
            WHERE own.crf <> imported.crf AND m.value IS NOT NULL AND m.quality <> 'rejected'
            GROUP BY own.activity, m.pollutant
        )

        SELECT w.pollutant, range_agg(w.years - coalesce(n.years, '{}'))
        FROM modelled AS own
        CROSS JOIN LATERAL unnest(engine.fallback(own.activity)) AS w
        LEFT JOIN nearer AS n ON (own.activity, w.pollutant) = (n.activity, n.pollutant)
        GROUP BY w.pollutant;
    END IF;
END
$$;
