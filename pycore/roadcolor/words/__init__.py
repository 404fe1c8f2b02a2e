"""Searches for words in a colored graph."""
