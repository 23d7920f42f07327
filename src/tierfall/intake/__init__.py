"""From files as people send them to rows of the input tables.

The parts follow the data. `reading` turns files into cells. `forms`, `mappings` and `validation`
turn cells into checked rows. `storing` puts them in the database. `load` runs all in one transaction.
"""
