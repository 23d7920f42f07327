-- Purpose: give each confidential stream a secondary stream: a stream that could be smaller by as much as the
--          confidential one is larger.
-- Grain:   confidential source (see submissions.marked_streams) and year, where there is a secondary stream.
-- Rule:    the stream most likely to have the same factors, in the same category or in a secondary activity: of
--          the same fuel, on the same side of the EMEP boundary, of the same activity and technology,
--          with particles of its own, with no plant, and large. A stream cannot serve if the tables
--          split its measurement or its recovery, since the split gives its quantity away. An idle
--          stream has no secondary stream, and is none.
CREATE OR REPLACE FUNCTION submissions.secondary_streams(
    of_years integer[], streams_marked submissions.marked_streams[], choices submissions.secondary_activities[]
) RETURNS TABLE (source bigint, year integer, secondary bigint, secondary_inside double precision, same_side boolean)
LANGUAGE sql STABLE
AS $$
    WITH neighbours AS (
        SELECT s.activity, other.activity AS other, (s.activity <> other.activity)::integer AS priority
        FROM (SELECT DISTINCT activity, crf, nfr FROM unnest(streams_marked) WHERE is_confidential) AS s
        INNER JOIN base.reported_activities AS other
            ON (coalesce(s.crf, ''), coalesce(s.nfr, '')) = (coalesce(other.crf, ''), coalesce(other.nfr, ''))
        UNION ALL
        SELECT activity, secondary, min(2 * priority + (convention = 'NFR')::integer)
        FROM unnest(choices)
        GROUP BY activity, secondary
    ),

    streams AS (
        SELECT * FROM unnest(streams_marked) WHERE activity IN (SELECT other FROM neighbours)
    ),

    drawbacks AS (
        SELECT
            s.source,
            range_agg(why.years) FILTER (WHERE why.cause = 'idle') AS idle,
            range_agg(why.years) FILTER (WHERE why.cause = 'split') AS split,
            range_agg(why.years) FILTER (WHERE why.cause = 'sharing') AS sharing
        FROM (
            SELECT stream, base.years_between(year, year) AS years, 'idle' AS cause
            FROM engine.stream_years
            WHERE year = ANY(of_years) AND amount = 0
            UNION ALL
            SELECT stream, base.years_between(year, year), CASE WHEN is_independent THEN 'sharing' ELSE 'split' END
            FROM submissions.measured_figures
            WHERE
                year = ANY(of_years) AND activity = ANY(ARRAY(SELECT DISTINCT other FROM neighbours))
                AND (NOT is_independent OR shares_particles)
            UNION ALL
            SELECT s.stream, base.years_between(r.year, r.year), 'split'
            FROM input.recoveries AS r
            INNER JOIN streams AS s ON (r.activity, coalesce(r.plant, '')) = (s.activity, coalesce(s.plant, ''))
            WHERE NOT r.biogenic
        ) AS why
        INNER JOIN streams AS s ON why.stream = s.stream
        GROUP BY s.source
    ),

    sources AS (
        SELECT
            s.*, base.years_without(s.years, d.idle) AS running,
            coalesce(d.split, '{}') AS split, coalesce(d.sharing, '{}') AS sharing
        FROM streams AS s
        LEFT JOIN drawbacks AS d ON s.source = d.source
        WHERE s.stream = s.source
    ),

    -- Of public streams that are alike, only the largest of each year can win.
    candidates AS (
        SELECT *
        FROM (
            SELECT *, base.union_of_years(fit) OVER larger AS taken
            FROM sources
            CROSS JOIN LATERAL (
                VALUES (FALSE, running - split - sharing), (TRUE, (running - split) * sharing)
            ) AS part (has_stack, fit)
            WINDOW larger AS (
                PARTITION BY
                    activity, fuel, technology, plant IS NULL, province IS NULL, is_outside, is_confidential, has_stack
                ORDER BY size DESC NULLS LAST, source ASC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
            )
        ) AS alike
        WHERE NOT isempty(fit) AND (is_confidential OR NOT taken @> fit)
    ),

    partly_outside AS (
        SELECT stream AS source, share, range_agg(int4range(year, year + 1)) AS years
        FROM engine.inside_shares
        WHERE year = ANY(of_years) AND stream IN (SELECT source FROM candidates)
        GROUP BY stream, share
    ),

    placed AS (
        SELECT c.*, o.share AS inside, c.fit * o.years AS usable
        FROM candidates AS c
        INNER JOIN partly_outside AS o USING (source)
        UNION ALL
        SELECT c.*, 1, base.years_without(c.fit, o.years)
        FROM candidates AS c
        LEFT JOIN (SELECT source, range_agg(years) AS years FROM partly_outside GROUP BY source) AS o USING (source)
    ),

    chosen AS (
        SELECT
            s.source, c.source AS secondary, c.inside, c.inside = s.inside AS same_side,
            s.running * c.usable - base.union_of_years(c.usable) OVER better AS years
        FROM (SELECT *, (NOT is_outside)::integer AS inside FROM sources WHERE is_confidential) AS s
        INNER JOIN neighbours AS n ON s.activity = n.activity
        INNER JOIN placed AS c ON n.other = c.activity
        WHERE c.plant IS DISTINCT FROM s.plant AND NOT isempty(c.usable)
        WINDOW better AS (
            PARTITION BY s.source
            ORDER BY
                s.fuel IS DISTINCT FROM c.fuel, s.inside <> c.inside, s.is_outside <> c.is_outside,
                c.is_confidential, n.priority, s.technology IS DISTINCT FROM c.technology, c.has_stack,
                c.plant IS NOT NULL,
                c.size DESC NULLS LAST, c.source
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        )
    )

    SELECT c.source, y.year, c.secondary, c.inside, c.same_side
    FROM chosen AS c
    INNER JOIN unnest(of_years) AS y (year) ON c.years @> y.year
    WHERE NOT isempty(c.years);
$$;
