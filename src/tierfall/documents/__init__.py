"""The methodology sheets: self-contained HTML pages, written from the database."""
