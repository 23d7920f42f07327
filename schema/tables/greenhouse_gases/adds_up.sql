-- Purpose: how far up the tree the CRT adds each sort of figure.
-- Rule:    emissions go all the way, though precursors have only the one national total. Rows of
--          fuels, and fuel burned, end at 1A and at bunkers; single fuels, where the tables stop
--          listing them. Recoveries stay within their sector. Other activity data adds up only
--          where it is of one kind: animals, waste, and coal mined, which post-mining handles a
--          second time. A rate or a share does not add up at all.
CREATE OR REPLACE FUNCTION tables.adds_up(crf text, summed_in text, part text, item text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN summed_in = crf OR CASE
    WHEN strpos(part, '/') > 0 THEN tables.liquid_rows(summed_in) IS NOT NULL
    WHEN part <> '' OR item = 'consumption' THEN left(summed_in, 2) = left(crf, 2)
    WHEN item = 'production'
        THEN
            left(summed_in, 2) = left(crf, 2) AND left(crf, 2) IN ('3A', '5A', '5B', '5C', '5D')
            OR crf IN ('1B1ai', '1B1ai1', '1B1aii', '1B1aii1') AND starts_with(summed_in, '1B1a')
    WHEN item IN ('given GE', 'given Ym', 'given MCF') THEN FALSE
    WHEN strpos(item, ' ') > 0 THEN left(summed_in, 1) = left(crf, 1)
    ELSE item NOT IN ('NOx', 'CO', 'NMVOC', 'SOx') OR NOT starts_with(summed_in, 'TOTAL ')
END;
