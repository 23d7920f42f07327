-- Purpose: give each confidential stream a partner: a stream that could be smaller by as much as the
--          confidential one is larger.
-- Grain:   confidential source (see calc.known_streams) and year, where there is a partner.
-- Rule:    the stream most likely to have the same factors, in the same category or in a cover: of
--          the same fuel, on the same side of the EMEP boundary, of the same activity and technology,
--          with particles of its own, with no plant, and large. A stream cannot serve if the tables
--          split its measurement or its recovery, since the split gives its quantity away. An idle
--          stream has no partner, and is none.
CREATE OR REPLACE FUNCTION calc.partners(of_years integer[])
RETURNS TABLE (source bigint, year integer, partner bigint)
LANGUAGE sql STABLE
AS $$
    WITH streams AS (
        SELECT * FROM calc.known_streams
    ),

    neighbours AS (
        SELECT s.activity, other.activity AS other, (s.activity <> other.activity)::integer AS place
        FROM (SELECT DISTINCT activity, crf, nfr FROM streams WHERE is_secret) AS s
        INNER JOIN calc.reported_activities AS other
            ON (coalesce(s.crf, ''), coalesce(s.nfr, '')) = (coalesce(other.crf, ''), coalesce(other.nfr, ''))
        UNION ALL
        SELECT activity, cover, min(2 * place + (convention = 'NFR')::integer)
        FROM calc.cover_choices
        GROUP BY activity, cover
    ),

    drawbacks AS (
        SELECT
            s.source,
            range_agg(int4range(why.year, why.year + 1)) FILTER (WHERE why.cause = 'idle') AS idle,
            range_agg(int4range(why.year, why.year + 1)) FILTER (WHERE why.cause = 'split') AS split,
            range_agg(int4range(why.year, why.year + 1)) FILTER (WHERE why.cause = 'sharing') AS sharing
        FROM (
            SELECT stream, year, 'idle' AS cause FROM calc.stream_years WHERE year = ANY(of_years) AND amount = 0
            UNION ALL
            SELECT stream, year, CASE WHEN is_free THEN 'sharing' ELSE 'split' END
            FROM calc.measured_figures
            WHERE year = ANY(of_years) AND (NOT is_free OR shares_particles)
            UNION ALL
            SELECT s.stream, r.year, 'split'
            FROM input.recoveries AS r
            INNER JOIN streams AS s ON (r.activity, coalesce(r.plant, '')) = (s.activity, coalesce(s.plant, ''))
            WHERE NOT r.biogenic
        ) AS why
        INNER JOIN streams AS s ON why.stream = s.stream
        GROUP BY s.source
    ),

    sources AS (
        SELECT
            s.*, s.years - coalesce(d.idle, '{}') AS running,
            coalesce(d.split, '{}') AS split, coalesce(d.sharing, '{}') AS sharing
        FROM streams AS s
        LEFT JOIN drawbacks AS d ON s.source = d.source
        WHERE s.stream = s.source AND s.activity IN (SELECT other FROM neighbours)
    ),

    -- Of public streams that are alike, only the largest of each year can win.
    candidates AS (
        SELECT *
        FROM (
            SELECT *, calc.taken(fit) OVER larger AS taken
            FROM sources
            CROSS JOIN LATERAL (
                VALUES (FALSE, running - split - sharing), (TRUE, (running - split) * sharing)
            ) AS part (shares, fit)
            WINDOW larger AS (
                PARTITION BY activity, fuel, technology, plant IS NULL, province IS NULL, is_outside, is_secret, shares
                ORDER BY size DESC NULLS LAST, source ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
            )
        ) AS alike
        WHERE NOT isempty(fit) AND (is_secret OR NOT taken @> fit)
    ),

    ranked AS (
        SELECT
            s.source, c.source AS partner, s.running * c.fit AS years,
            s.fuel IS NOT DISTINCT FROM c.fuel AS same_fuel,
            row_number() OVER (
                PARTITION BY s.source
                ORDER BY
                    s.fuel IS DISTINCT FROM c.fuel, s.is_outside <> c.is_outside, c.is_secret, n.place,
                    s.technology IS DISTINCT FROM c.technology, c.shares, c.plant IS NOT NULL,
                    c.size DESC NULLS LAST, c.source
            ) AS place
        FROM sources AS s
        INNER JOIN neighbours AS n ON s.activity = n.activity
        INNER JOIN candidates AS c ON n.other = c.activity
        WHERE s.is_secret AND c.plant IS DISTINCT FROM s.plant
    ),

    inside AS (
        SELECT stream, year, share FROM calc.inside_shares WHERE year = ANY(of_years)
    )

    SELECT DISTINCT ON (r.source, y.year) r.source, y.year, r.partner
    FROM ranked AS r
    CROSS JOIN unnest(of_years) AS y (year)
    LEFT JOIN inside AS own ON (r.source, y.year) = (own.stream, own.year)
    LEFT JOIN inside AS other ON (r.partner, y.year) = (other.stream, other.year)
    WHERE r.years @> y.year
    ORDER BY r.source, y.year, r.same_fuel DESC, own.share IS DISTINCT FROM other.share, r.place;
$$;

COMMENT ON FUNCTION calc.partners IS 'The stream that each confidential stream is weighed against.';
