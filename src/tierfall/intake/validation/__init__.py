"""Cells to checked rows: finds the tables in a grid, and reads each cell as its column asks."""
