-- Purpose: total PAH, where only its species are known.
-- Grain:   series and year, for one activity.
-- Rule:    a stream with no PAH of its own gets the sum of whichever of the four species it has,
--          with the lowest of their tiers, and their source type if they agree (else OTH).
-- Source:  Annex I of the CLRTAP reporting guidelines, whose column "Total 1-4" is that sum.
CREATE OR REPLACE FUNCTION calc.pah_sums(of_activity text, as_if_missing text = NULL)
RETURNS SETOF calc.candidate
LANGUAGE plpgsql STABLE ROWS 100
AS $$
DECLARE
    species constant text[] := ARRAY(SELECT pollutant FROM ref.pollutants WHERE part_of IS NOT NULL);
    wholes constant text[] := ARRAY(SELECT part_of FROM ref.pollutants WHERE part_of IS NOT NULL);
BEGIN
    IF NOT calc.may_emit(of_activity, species) THEN
        RETURN;
    END IF;
    RETURN QUERY
    WITH emitted AS (
        SELECT * FROM calc.yearly_winners(of_activity, species || wholes, as_if_missing)
    )

    SELECT
        e.series, p.part_of, calc.years_between(e.year, e.year), NULL::integer, NULL, 'sum',
        min((e.winner).tier),
        CASE WHEN count(DISTINCT (e.winner).source_type) = 1 THEN min((e.winner).source_type) ELSE 'OTH' END,
        NULL::double precision, NULL, NULL::integer, 'Sum of the species', NULL, NULL::bigint,
        e.preferred_dimension, NULL, NULL::double precision, sum(e.tonnes ORDER BY e.tonnes),
        NULL::double precision, NULL::int4multirange
    FROM emitted AS e
    INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant AND p.part_of IS NOT NULL
    WHERE NOT EXISTS (
        SELECT FROM emitted AS own WHERE (own.series, own.pollutant, own.year) = (e.series, p.part_of, e.year)
    )
    GROUP BY e.series, p.part_of, e.year, e.preferred_dimension;
END
$$;

COMMENT ON FUNCTION calc.pah_sums IS 'PAH as the sum of its species, where a stream has none of its own.';
