"""From a sheet as a person typed it to its tables: headers, titles, and the rows that are data."""
