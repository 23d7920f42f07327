-- Purpose: why each mass balance on a stream's fuel did or did not apply in a year.
-- Grain:   series and analysis, for one activity and year.
-- Rule:    `obstacle` is NULL for a balance that competed.
CREATE OR REPLACE FUNCTION calc.explained_balances(of_activity text, in_year integer)
RETURNS SETOF calc.explained_candidate
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM input.fuel_properties WHERE carbon_pct IS NOT NULL OR sulphur_pct IS NOT NULL) THEN
        RETURN;
    ELSIF calc.burns_fuel(of_activity) THEN
        RETURN QUERY
        SELECT
            b.series, b.pollutant, 'fuel_properties', b.input_id, b.rank, NULL,
            format('mass balance, %s kg/t (%s %s)', calc.shown(b.rate * 1000), b.tier, b.source_type),
            CASE
                WHEN NOT b.years @> in_year THEN 'a factor names a technique that is in place and has no efficiency'
            END,
            FALSE, FALSE, analysis.reference, analysis.source_id, analysis.source_row
        FROM store.mass_balances(of_activity) AS b
        INNER JOIN input.fuel_properties AS analysis ON b.input_id = analysis.id
        WHERE b.years @> in_year OR b.years_given_up @> in_year;
    ELSE
        RETURN QUERY
        SELECT
            s.series, CASE p.property WHEN 'carbon_pct' THEN 'CO2' ELSE 'SOx' END, 'fuel_properties', p.input_id,
            calc.rank_of('default factor'), NULL, format('mass balance on %s = %s', p.property, calc.shown(p.value)),
            'the activity does not burn its fuel (see burns_fuel)',
            FALSE, FALSE, analysis.reference, analysis.source_id, analysis.source_row
        FROM calc.series AS s
        INNER JOIN calc.fuel_properties AS p ON (s.activity, s.data_stream) = (p.activity, p.stream)
        INNER JOIN input.fuel_properties AS analysis ON p.input_id = analysis.id
        WHERE
            s.activity = of_activity AND s.years @> in_year AND p.years @> in_year
            AND p.property IN ('carbon_pct', 'sulphur_pct');
    END IF;
END
$$;

COMMENT ON FUNCTION calc.explained_balances IS 'Each mass balance that a stream might have used, and its obstacle.';
