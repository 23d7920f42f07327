-- Purpose: engine.territory_shares of some activities. Read the result through engine.inside_shares.
-- Grain:   stream and year.
-- Rule:    nothing is packed.
CREATE OR REPLACE FUNCTION store.compute_inside_shares(of_activities text[]) RETURNS SETOF store.inside_shares
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    SELECT computed.* FROM unnest(of_activities) AS of_activity, LATERAL (
        SELECT * FROM engine.territory_shares WHERE activity = of_activity AND EXISTS (TABLE engine.outside_provinces)
        OFFSET 0
    ) AS computed;
END
$$;
