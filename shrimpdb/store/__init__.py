"""The database file: transactions, format version and migrations."""
