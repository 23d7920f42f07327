"""From files as people send them to rows of the input tables.

Three parts follow the data, and each uses only the one before: `reading` (files to cells),
`checking` (cells to checked rows) and `storing` (rows into the database). `load` runs them in one
transaction.
"""
