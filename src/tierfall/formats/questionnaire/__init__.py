"""Workbooks for plants and analysts to fill in."""
