-- Purpose: say that the stored rows of some activities must not be used.
-- Rule:    the imported estimates of the same NFR rows, and those above and under the same CRF
--          categories (whose codes start alike), depend on them, and are marked too.
CREATE OR REPLACE FUNCTION store.mark(activities text[]) RETURNS void
LANGUAGE sql
AS $$
    INSERT INTO store.stale (activity, layer)
    SELECT activity, layer
    FROM (
        SELECT unnest(activities) COLLATE "C"
        UNION
        SELECT imported.activity
        FROM input.activities AS own
        INNER JOIN input.activities AS imported
            ON
                own.nfr = imported.nfr
                OR starts_with(own.crf, imported.crf) OR starts_with(imported.crf, own.crf)
        WHERE own.activity = ANY(activities) AND imported.stand_in
    ) AS marked (activity)
    CROSS JOIN unnest(store.layers()) AS layer
    WHERE activity IS NOT NULL
    ON CONFLICT DO NOTHING;
$$;
