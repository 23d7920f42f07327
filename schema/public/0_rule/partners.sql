-- Purpose: give each confidential stream a partner: a stream that could be smaller by as much as the
--          confidential one is larger.
-- Grain:   confidential source (see calc.known_streams) and year, where there is a partner.
-- Rule:    the stream most likely to have the same factors, in the same category or in a cover: of
--          the same fuel, on the same side of the EMEP boundary, of the same activity and technology,
--          with no plant, and large. A stream cannot serve if the tables split its measurement or
--          its recovery, since the split gives its quantity away.
CREATE OR REPLACE FUNCTION calc.partners(of_years integer[])
RETURNS TABLE (source bigint, year integer, partner bigint)
LANGUAGE sql STABLE
AS $$
    WITH streams AS (
        SELECT * FROM calc.known_streams
    ),

    sources AS (
        SELECT * FROM streams WHERE stream = source
    ),

    neighbours AS (
        SELECT s.activity, other.activity AS other, (s.activity <> other.activity)::integer AS place
        FROM (SELECT DISTINCT activity, crf, nfr FROM sources WHERE is_secret) AS s
        INNER JOIN calc.reported_activities AS other
            ON (coalesce(s.crf, ''), coalesce(s.nfr, '')) = (coalesce(other.crf, ''), coalesce(other.nfr, ''))
        UNION ALL
        SELECT activity, cover, min(2 * place + (convention = 'NFR')::integer)
        FROM calc.cover_choices
        GROUP BY activity, cover
    ),

    ranked AS (
        SELECT
            s.source, c.source AS partner, s.years * c.years AS years,
            s.fuel IS NOT DISTINCT FROM c.fuel AS same_fuel,
            row_number() OVER (
                PARTITION BY s.source
                ORDER BY
                    s.fuel IS DISTINCT FROM c.fuel, c.is_secret, n.place,
                    s.technology IS DISTINCT FROM c.technology, c.plant IS NOT NULL,
                    c.size DESC NULLS LAST, c.source
            ) AS place
        FROM sources AS s
        INNER JOIN neighbours AS n ON s.activity = n.activity
        INNER JOIN sources AS c ON n.other = c.activity
        WHERE s.is_secret AND s.years && c.years AND c.plant IS DISTINCT FROM s.plant
    ),

    shares AS (
        SELECT stream, year, share FROM calc.inside_shares WHERE year = ANY(of_years)
    ),

    split AS (
        SELECT s.source, m.year
        FROM calc.measured_figures AS m
        INNER JOIN streams AS s ON m.stream = s.stream
        WHERE NOT m.is_free AND m.year = ANY(of_years)
        UNION
        SELECT s.source, r.year
        FROM input.recoveries AS r
        INNER JOIN streams AS s ON (r.activity, coalesce(r.plant, '')) = (s.activity, coalesce(s.plant, ''))
        WHERE NOT r.biogenic
    )

    SELECT DISTINCT ON (r.source, y.year) r.source, y.year, r.partner
    FROM ranked AS r
    CROSS JOIN unnest(of_years) AS y (year)
    LEFT JOIN shares AS own ON (r.source, y.year) = (own.stream, own.year)
    LEFT JOIN shares AS other ON (r.partner, y.year) = (other.stream, other.year)
    WHERE
        r.place <= 12 AND r.years @> y.year
        AND NOT EXISTS (SELECT FROM split WHERE (split.source, split.year) = (r.partner, y.year))
    ORDER BY r.source, y.year, r.same_fuel DESC, own.share IS DISTINCT FROM other.share, r.place;
$$;

COMMENT ON FUNCTION calc.partners IS 'The stream that each confidential stream is weighed against.';
