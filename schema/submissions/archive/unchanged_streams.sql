-- Purpose: spare archive.factor_changes the streams that an earlier submission holds just as they are now.
-- Grain:   submission and stream, with the years in which it has an emission.
-- Rule:    the packed series are compared byte by byte. Two that are only packed in another order
--          count as changed, which costs time and nothing else.
CREATE OR REPLACE FUNCTION archive.unchanged_streams(of_streams bigint[], against text[])
RETURNS TABLE (submission text, stream bigint, years int4multirange)
LANGUAGE sql STABLE
AS $$
    WITH live AS MATERIALIZED (
        SELECT
            stream, series, ROW(crf, co2_crf, nfr, dimensions, year_list, amounts, runs) AS packed,
            count(*) OVER (PARTITION BY stream) AS parts,
            (SELECT range_agg(int4range(first_year, last_year + 1)) FROM unnest(runs)) AS years
        FROM archive.live_runs
        WHERE stream = ANY(of_streams)
    )

    SELECT k.submission, k.stream, range_agg(l.years)
    FROM archive.runs AS k
    LEFT JOIN live AS l ON (k.stream, k.series) = (l.stream, l.series)
    WHERE k.submission = ANY(against) AND k.stream = ANY(of_streams)
    GROUP BY k.submission, k.stream
    HAVING
        count(*) = min(l.parts) AND count(*) = count(*) FILTER (
            WHERE record_image_eq(l.packed, ROW(k.crf, k.co2_crf, k.nfr, k.dimensions, k.year_list, k.amounts, k.runs))
        );
$$;
