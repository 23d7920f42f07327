"""Gridded emissions."""
