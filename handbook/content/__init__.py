"""Macros, generated pages and assets. The build loads every module here."""
