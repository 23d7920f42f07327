-- Purpose: the emissions of each province in one year: each stream's, where engine.stream_places puts it.
-- Grain:   province, NFR row and pollutant, greenhouse gases included. What cannot be placed has province NULL.
-- Rule:    a million shares are too many to add as numeric. They are added from the smallest up instead, so
--          that the same data gives the same digits; and line by line, since many small sums are quicker
--          than one large one.
CREATE OR REPLACE FUNCTION engine.provinces_in(of_year integer)
RETURNS TABLE (province text, nfr text, pollutant text, tonnes double precision, memo_tonnes double precision)
LANGUAGE plpgsql STABLE ROWS 50000 SET enable_hashagg = on
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH lines AS (
        SELECT e.nfr, e.pollutant, array_agg((e.tonnes, e.stream, e.in_total, x.provinces, x.shares)) AS streams
        FROM engine.reported_emissions AS e
        INNER JOIN (
            SELECT stream, array_agg(province) AS provinces, array_agg(share) AS shares
            FROM engine.stream_places
            WHERE year = of_year AND activity IN (SELECT activity FROM base.reported_activities)
            GROUP BY stream
        ) AS x USING (stream)
        WHERE e.year = of_year
        GROUP BY e.nfr, e.pollutant
    )
    SELECT p.province, l.nfr, l.pollutant, base.rounded(p.tonnes), base.rounded(coalesce(p.memo, 0))
    FROM lines AS l
    CROSS JOIN LATERAL (
        SELECT province, sum(tonnes) AS tonnes, sum(tonnes) FILTER (WHERE NOT in_total) AS memo
        FROM (
            SELECT unnest(provinces) AS province, tonnes * unnest(shares) AS tonnes, in_total
            FROM (
                SELECT *
                FROM unnest(l.streams)
                    AS (tonnes float8, stream bigint, in_total boolean, provinces text[] COLLATE "C", shares float8[])
                ORDER BY tonnes, stream
            ) AS in_order
        ) AS spread
        GROUP BY province
    ) AS p;
END
$$;
