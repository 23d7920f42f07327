-- Purpose: calc.efficiencies, at no cost to an activity that gives none.
-- Grain:   that of calc.efficiencies.
-- Rule:    behind a function, for the reason given in balances_in_use.sql.
CREATE OR REPLACE FUNCTION store.efficiencies(of_activity text) RETURNS SETOF calc.efficiencies
LANGUAGE plpgsql STABLE ROWS 10
AS $$
BEGIN
    IF EXISTS (SELECT FROM input.abatement WHERE activity = of_activity AND efficiency_pct > 0) THEN
        RETURN QUERY SELECT * FROM calc.efficiencies WHERE activity = of_activity;
    END IF;
END
$$;

COMMENT ON FUNCTION store.efficiencies IS 'The efficiencies of one activity.';

CREATE OR REPLACE VIEW calc.efficiencies_in_use AS
SELECT a.activity, e.stream, e.pollutant, e.passes, e.years
FROM input.activities AS a
CROSS JOIN LATERAL store.efficiencies(a.activity) AS e;

COMMENT ON VIEW calc.efficiencies_in_use IS 'The rows of calc.efficiencies, an activity at a time.';
