-- Purpose: calc.territory_shares of some activities. Read the result through calc.inside_shares.
-- Grain:   stream and year.
-- Rule:    nothing is packed.
CREATE OR REPLACE FUNCTION calc.compute_inside_shares(of_activities text[]) RETURNS SETOF store.inside_shares
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    SELECT computed.* FROM unnest(of_activities) AS of_activity, LATERAL (
        SELECT * FROM calc.territory_shares WHERE activity = of_activity AND EXISTS (TABLE calc.outside_provinces)
        OFFSET 0
    ) AS computed;
END
$$;

COMMENT ON FUNCTION calc.compute_inside_shares IS 'Computes the shares within the EMEP area of some activities.';
