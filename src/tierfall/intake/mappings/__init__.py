"""Mappings: how a file that was made for another purpose is read as it stands."""
