"""Files in and out: encodings, TOML, the catalog and the user's tables."""
