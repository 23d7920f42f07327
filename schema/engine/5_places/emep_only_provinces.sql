-- Purpose: the provinces that Annex I holds, and its compliance total for the NECD does not.
-- Grain:   province.
-- Rule:    those with in_necd = no that lie within the EMEP area, such as the Azores.
-- Source:  Directive (EU) 2016/2284, Article 2.
CREATE OR REPLACE VIEW engine.emep_only_provinces AS
SELECT province
FROM ref.provinces
WHERE NOT in_necd AND province NOT IN (SELECT o.province FROM engine.outside_provinces AS o);
