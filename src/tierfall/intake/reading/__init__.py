"""Files to cells: CSV and workbooks become grids, with what each cell shows."""
