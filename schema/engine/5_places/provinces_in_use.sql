-- Purpose: tell the provinces of this inventory from those that only came with the code list.
-- Grain:   province.
-- Rule:    a plant, provincial data or a proxy names it.
CREATE OR REPLACE VIEW engine.provinces_in_use AS
SELECT province FROM input.plants WHERE province IS NOT NULL
UNION
SELECT province FROM engine.series WHERE province IS NOT NULL
UNION
SELECT province FROM input.proxies;
