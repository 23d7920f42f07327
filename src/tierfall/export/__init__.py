"""Import paths that the manual has named. The code is in tierfall.formats."""
