"""Checked rows into the database, with their history, and back out again by undo."""
