"""The Common Reporting Tables of the greenhouse gas submission."""
