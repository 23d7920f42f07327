-- Purpose: tell land use, land-use change and forestry (LULUCF) from the other sectors.
-- Rule:    it is sector 4 of the CRF, with its indirect emissions. The NFR has none.
CREATE OR REPLACE FUNCTION tables.is_land_use(convention text, category text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN convention = 'CRF' AND (starts_with(category, '4') OR category = 'IND4');
