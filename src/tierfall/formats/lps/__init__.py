"""Annex VI of the air pollutant submission: large point sources."""
