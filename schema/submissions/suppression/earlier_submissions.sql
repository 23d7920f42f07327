-- Purpose: the submissions that a new one could be subtracted from, to get at a confidential figure.
-- Grain:   submission that was frozen here. An imported one holds no plant.
-- Rule:    all of them, while any plant is confidential. What one `hides` matters for as long as
--          any plant that was confidential in it has not been made public; release 0.2.0 kept no
--          list of them.
CREATE OR REPLACE VIEW submissions.earlier_submissions AS
SELECT submission, secret_plants, hides
FROM (
    SELECT
        submission, secret_plants,
        coalesce(
            NOT secret_plants <@ array(SELECT plant FROM input.plants WHERE NOT confidential),
            EXISTS (SELECT FROM input.plants WHERE confidential)
        ) AS hides
    FROM archive.submissions
    WHERE imported_from IS NULL
) AS frozen
WHERE hides OR EXISTS (SELECT FROM input.plants WHERE confidential);
