-- Purpose: how emissions with no place of their own are spread over provinces.
-- Grain:   activity, technology, year and province.
-- Rule:    each weight of engine.proxies_in_force, over their total.
CREATE OR REPLACE VIEW engine.proxy_shares AS
SELECT f.activity, f.technology, f.year, w.province, w.proxy_id, w.given_weight / f.total AS share
FROM engine.proxies_in_force AS f
INNER JOIN engine.proxy_weights AS w
    ON
        (f.activity, coalesce(f.named, '')) = (w.activity, coalesce(w.technology, ''))
        AND (f.year < w.from_year OR f.year > w.to_year) IS NOT TRUE
WHERE w.given_weight > 0;
