-- Purpose: the emissions of each province in one year: each stream's, where calc.stream_places puts it.
-- Grain:   province, NFR row and pollutant, greenhouse gases included. What cannot be placed has province NULL.
-- Rule:    a million shares are too many to add as numeric. They are added from the smallest up instead, so
--          that the same data gives the same digits; and line by line, since many small sums are quicker
--          than one large one. If `marked`, `hidden` tells whether public output hides any of the streams.
CREATE OR REPLACE FUNCTION calc.provinces_in(of_year integer, marked boolean)
RETURNS TABLE (
    province text, nfr text, pollutant text, tonnes double precision, memo_tonnes double precision, hidden boolean
)
LANGUAGE plpgsql STABLE ROWS 50000 SET enable_hashagg = on
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH emissions AS (
        SELECT activity, plant, province, technology, nfr, pollutant, tonnes, in_total, FALSE AS hidden
        FROM report.emissions WHERE year = of_year AND NOT marked
        UNION ALL
        SELECT activity, plant, province, technology, nfr, pollutant, tonnes, in_total, hidden
        FROM calc.marked_emissions WHERE year = of_year AND marked
    ),

    proxies AS (
        SELECT activity, technology, array_agg(province) AS provinces, array_agg(share) AS shares
        FROM calc.proxy_shares
        WHERE year = of_year
        GROUP BY activity, technology
    ),

    lines AS (
        SELECT
            e.nfr, e.pollutant,
            array_agg((
                e.tonnes, e.activity, e.technology, e.in_total, e.hidden,
                coalesce(x.provinces, ARRAY[e.province]), coalesce(x.shares, '{1}')
            )) AS streams
        FROM emissions AS e
        LEFT JOIN proxies AS x
            ON
                (e.activity, coalesce(e.technology, '')) = (x.activity, coalesce(x.technology, ''))
                AND e.plant IS NULL AND e.province IS NULL
        WHERE e.activity IN (SELECT activity FROM calc.reported_activities)
        GROUP BY e.nfr, e.pollutant
    )

    SELECT p.province, l.nfr, l.pollutant, store.rounded(p.tonnes), store.rounded(coalesce(p.memo, 0)), p.hidden
    FROM lines AS l
    CROSS JOIN LATERAL (
        SELECT province, sum(tonnes) AS tonnes, sum(tonnes) FILTER (WHERE NOT in_total) AS memo, bool_or(hidden) AS hidden
        FROM (
            SELECT unnest(provinces) AS province, tonnes * unnest(shares) AS tonnes, in_total, hidden
            FROM (
                SELECT *
                FROM unnest(l.streams) AS (
                    tonnes float8, activity text COLLATE "C", technology text COLLATE "C", in_total boolean,
                    hidden boolean, provinces text[] COLLATE "C", shares float8[]
                )
                ORDER BY tonnes, activity, technology, cardinality(shares)
            ) AS in_order
        ) AS spread
        GROUP BY province
    ) AS p;
END
$$;

COMMENT ON FUNCTION calc.provinces_in IS 'One year''s emissions by province and NFR row.';
