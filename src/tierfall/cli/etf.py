"""import variables."""
