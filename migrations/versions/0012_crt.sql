-- The Common Reporting Tables: their keys and methods, a country's own rows, and imports.

ALTER DOMAIN ref.tier DROP CONSTRAINT known_tier;
ALTER DOMAIN ref.tier ADD CONSTRAINT known_tier CHECK (value IN ('T1', 'T1a', 'T1b', 'T1c', 'T2', 'T3'));
ALTER DOMAIN ref.source_type DROP CONSTRAINT known_source_type;
ALTER DOMAIN ref.source_type
ADD CONSTRAINT known_source_type CHECK (value IN ('D', 'CR', 'CS', 'PS', 'M', 'OTH'));
ALTER DOMAIN ref.notation DROP CONSTRAINT known_notation_keys;
ALTER DOMAIN ref.notation
ADD CONSTRAINT known_notation_keys CHECK (value || ',' ~ '^(NO,)?(NE,)?(NA,)?(IE,)?(NR,)?(C,)?(FX,)?$');
COMMENT ON COLUMN input.factors.tier IS 'T1, T1a, T1b, T1c, T2 or T3.';
COMMENT ON COLUMN input.factors.source_type IS 'D, CR, CS, PS, M or OTH.';
COMMENT ON COLUMN input.notation_keys.key IS
'NO, NE, NA, IE, NR (for NFR) or FX (for the CRT), or several. C comes with imported tables. The note of IE says where.';

ALTER TABLE ref.categories ADD shaded text, ADD counterpart text COLLATE "C";
COMMENT ON COLUMN ref.categories.shaded IS
'For CRF, the families of gases and the precursors whose cells the CRT shades, with spaces between.';
COMMENT ON COLUMN ref.categories.counterpart IS
'For an NFR row, the CRF category that shows the precursors of an activity that names none.';

CREATE TABLE input.own_categories (
    crf text COLLATE "C" NOT NULL UNIQUE CHECK (ref.is_name(crf)),
    name text NOT NULL,
    parent text COLLATE "C" GENERATED ALWAYS AS (split_part(crf, '-', 1)) STORED,
    LIKE audit.provenance INCLUDING ALL,
    CONSTRAINT code_follows_parent CHECK (crf ~ '^[0-9A-Za-z]+-\S+$')
);
CREATE UNIQUE INDEX own_categories_any_case ON input.own_categories (lower(crf));
COMMENT ON TABLE input.own_categories IS 'The rows that a country adds to the CRT, under "Other".';
COMMENT ON COLUMN input.own_categories.crf IS
'The code of the category above it, a hyphen, and a word of your own: 1B2d-geothermal.';
COMMENT ON COLUMN input.own_categories.name IS 'The label of the row.';
COMMENT ON COLUMN input.own_categories.parent IS 'The category above it.';

ALTER TABLE input.activities
DROP CONSTRAINT stand_in_is_nfr,
ADD CONSTRAINT stand_in_has_one_tree CHECK (NOT stand_in OR crf IS NULL OR nfr IS NULL);
CREATE UNIQUE INDEX one_stand_in_per_category ON input.activities (crf) WHERE stand_in;
COMMENT ON COLUMN input.activities.stand_in IS
'True for the imported estimates of a whole NFR row or CRF category. Each gives way once another activity there has a figure for that year and pollutant.';

CREATE TABLE input.crt_entries (
    crf text COLLATE "C" NOT NULL REFERENCES ref.categories (crf),
    year ref.year NOT NULL,
    part text COLLATE "C",
    item text COLLATE "C" NOT NULL,
    value ref.number,
    text text,
    imported boolean NOT NULL DEFAULT FALSE,
    LIKE audit.provenance INCLUDING ALL,
    CONSTRAINT value_or_text CHECK (num_nonnulls(value, text) = 1),
    UNIQUE NULLS NOT DISTINCT (year, crf, item, part)
);
COMMENT ON TABLE input.crt_entries IS
'Cells of the CRT that are given, not computed. No factor is applied to them, and they change no total of a greenhouse gas.';
COMMENT ON COLUMN input.crt_entries.crf IS 'The category.';
COMMENT ON COLUMN input.crt_entries.year IS 'The year.';
COMMENT ON COLUMN input.crt_entries.part IS 'The fuel group or the fuel, as in report.crt_figures.';
COMMENT ON COLUMN input.crt_entries.item IS 'The column, as in report.crt_figures.';
COMMENT ON COLUMN input.crt_entries.value IS 'The number, in the unit of the template.';
COMMENT ON COLUMN input.crt_entries.text IS 'Notation keys, or the words of the cell.';
COMMENT ON COLUMN input.crt_entries.imported IS
'True for a cell of an imported workbook, which gives way with the estimate that it describes.';

-- calc.gases looks for the fluorinated gases in use, and each has an F in its code.
CREATE INDEX ON input.factors (pollutant) WHERE pollutant ~ 'F[C\d]';
CREATE INDEX ON input.measurements (pollutant) WHERE pollutant ~ 'F[C\d]';
