"""import crt."""
