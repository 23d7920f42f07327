-- Purpose: the reason that engine.order_of_candidates gives for the difference between two ranks.
-- Rule:    that of the winner's step, if the loser's is a later one. Otherwise that of the first trait
--          in which they differ, which is read from the digits of the ranks.
CREATE OR REPLACE FUNCTION review.why_lost(loser integer, winner integer) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
    RETURN coalesce(
        (
            SELECT reason
            FROM engine.order_of_candidates()
            CROSS JOIN LATERAL (SELECT (10 ^ length(points::text))::integer AS digits) AS up_to
            WHERE CASE
                WHEN is_step THEN winner / (digits / 10) = points / (digits / 10) AND loser >= points + digits / 10
                ELSE loser % digits / points <> winner % digits / points
            END
            ORDER BY points DESC
            LIMIT 1
        ),
        'it ties with the winner, whose technique is first in the alphabet'
    );
END
$$;
