-- Purpose: calc.mass_balances, at no cost to an activity that has no analysis.
-- Grain:   that of calc.mass_balances.
-- Rule:    PostgreSQL starts every node of a plan, used or not, and calc.factors is in several. A
--          function keeps this large branch out of them, and runs it only where it can have rows.
CREATE OR REPLACE FUNCTION store.mass_balances(of_activity text) RETURNS SETOF calc.mass_balances
LANGUAGE plpgsql STABLE ROWS 10
AS $$
BEGIN
    IF EXISTS (
        SELECT FROM input.fuel_properties
        WHERE (carbon_pct IS NOT NULL OR sulphur_pct IS NOT NULL)
            AND fuel = ANY(ARRAY(SELECT fuel FROM calc.series WHERE activity = of_activity))
    ) THEN
        RETURN QUERY SELECT * FROM calc.mass_balances WHERE activity = of_activity;
    END IF;
END
$$;

COMMENT ON FUNCTION store.mass_balances IS 'The mass balances of one activity.';

CREATE OR REPLACE VIEW calc.balances_in_use AS
SELECT
    a.activity, b.series, b.stream, b.pollutant, b.years, b.rank, b.tier, b.source_type, b.reference,
    b.input_id, b.rate
FROM input.activities AS a
CROSS JOIN LATERAL store.mass_balances(a.activity) AS b;

COMMENT ON VIEW calc.balances_in_use IS 'The rows of calc.mass_balances, an activity at a time.';
