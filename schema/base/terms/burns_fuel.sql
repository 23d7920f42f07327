-- Purpose: whether an activity burns its fuels, or mines, carries or uses them as materials.
-- Rule:    as the activity says. If it does not say: yes, except for fugitive emissions (1B) and
--          non-energy use (2D). Flaring (1B2c) does burn, but not the venting under it.
CREATE OR REPLACE FUNCTION base.burns_fuel(of_activity text) RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
    SELECT
        coalesce(
            a.burns_fuel,
            NOT place.codes && '{1B, 2D}' OR ('1B2c' = any(place.codes) AND '1B2ci' <> all(place.codes))
        )
    FROM input.activities AS a
    CROSS JOIN
        LATERAL (
            SELECT CASE WHEN a.crf IS NULL THEN base.lineage('NFR', a.nfr) ELSE base.lineage('CRF', a.crf) END AS codes
        ) AS place
    WHERE a.activity = of_activity
);
