-- Purpose: the proxies that can take a share of an activity.
-- Grain:   row of input.proxies.
-- Rule:    an imported row of Annex I holds only the EMEP area, so no province outside it takes a
--          share of one.
CREATE OR REPLACE VIEW engine.proxy_weights AS
SELECT
    p.id AS proxy_id, p.activity, p.technology, p.from_year, p.to_year, p.province,
    p.weight::numeric AS weight, o.province IS NULL AS in_emep, p.weight::double precision AS given_weight
FROM input.proxies AS p
INNER JOIN input.activities AS a ON p.activity = a.activity
LEFT JOIN engine.outside_provinces AS o ON p.province = o.province
WHERE o.province IS NULL OR NOT a.stand_in OR a.nfr IS NULL;
