"""Official files: the reader of each format stands beside its writer. Nothing here adds up an emission."""
