-- Purpose: the provinces that the air pollutant submission leaves out.
-- Grain:   province.
-- Rule:    those with in_emep = no. Countries share codes, so a mark with `outside_for` holds only
--          in that country's inventory; while no country is set, only if the province's name still
--          holds one that it came with.
-- Source:  Annex I (NFR 2019-1), note (a).
CREATE OR REPLACE VIEW engine.outside_provinces AS
SELECT province
FROM ref.provinces
WHERE
    NOT in_emep
    AND (
        outside_for IS NULL
        OR coalesce(
            outside_for = (SELECT value FROM input.settings WHERE setting = 'country'),
            EXISTS (SELECT FROM unnest(aliases) AS known WHERE strpos(lower(name), lower(known)) > 0)
        )
    );
