-- A submission remembers how many errors stood when it was frozen.

ALTER TABLE archive.submissions ADD errors integer CHECK (errors >= 0);
COMMENT ON COLUMN archive.submissions.errors IS
'The errors that stood open when it was frozen. NULL if they were not counted.';
