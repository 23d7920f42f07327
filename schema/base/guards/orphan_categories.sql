-- Purpose: find a country's own rows that have no place in the tree.
-- Grain:   offending row.
-- Rule:    the part of the code before the hyphen must be a CRF category.
CREATE OR REPLACE VIEW base.orphan_categories AS
SELECT
    o.source_id, o.source_row, 'crf' AS column_name, o.crf AS found,
    format('%s, before the hyphen, is no CRF category', o.parent) AS message
FROM input.own_categories AS o
WHERE NOT EXISTS (SELECT FROM ref.categories AS c WHERE c.crf = o.parent);

CREATE OR REPLACE TRIGGER refuse_orphans AFTER INSERT OR UPDATE ON input.own_categories
FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_rows('base.orphan_categories');
