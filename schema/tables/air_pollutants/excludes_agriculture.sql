-- Purpose: when the NECD's compliance total leaves out manure management (3B) and soils (3D).
-- Rule:    for NOx and NMVOC, in 2005 and from 2020.
-- Source:  Annex I (NFR 2019-1), note (e).
CREATE OR REPLACE FUNCTION tables.excludes_agriculture(pollutant text, year integer) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pollutant IN ('NOx', 'NMVOC') AND (year = 2005 OR year >= 2020);
