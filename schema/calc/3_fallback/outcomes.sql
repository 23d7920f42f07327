-- Purpose: the emissions of one activity's streams: the last word of the method.
-- Grain:   series, pollutant and candidate; `years` is where it gives the emission. It is empty
--          for one that is only displaced.
-- Rule:    the winners and the sums of PAH, with the net figure wherever something is subtracted.
--          An imported estimate is left out where it has been superseded.
CREATE OR REPLACE FUNCTION calc.outcomes(of_activity text) RETURNS SETOF calc.candidate
LANGUAGE sql STABLE
AS $$
    WITH net AS (
        SELECT * FROM calc.net_emissions(of_activity)
    ),

    gross AS (
        SELECT *, TRUE AS is_gross FROM calc.winners(of_activity)
        UNION ALL
        SELECT *, TRUE FROM calc.pah_sums(of_activity)
    )

    SELECT
        e.series, e.pollutant,
        calc.without(calc.without(e.years, replaced.years), superseded.years),
        e.rank, e.abatement, e.method, e.tier, e.source_type, e.factor, e.factor_unit, e.reference_year,
        e.reference, e.input_table, e.input_id, e.dimension, e.base_pollutant, e.rate, e.tonnes,
        e.unreduced_rate, e.displaced
    FROM (TABLE gross UNION ALL SELECT *, FALSE FROM net) AS e
    LEFT JOIN (
        SELECT series, pollutant, range_agg(years) AS years FROM net GROUP BY series, pollutant
    ) AS replaced ON (e.series, e.pollutant) = (replaced.series, replaced.pollutant) AND e.is_gross
    LEFT JOIN calc.superseded(of_activity) AS superseded ON e.pollutant = superseded.pollutant;
$$;

COMMENT ON FUNCTION calc.outcomes IS 'The final emissions of one activity, by sets of years.';
