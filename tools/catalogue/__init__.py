"""Reads catalogue.toml, and writes the files that follow from it."""
