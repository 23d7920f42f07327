"""Annex I of the air pollutant submission."""
