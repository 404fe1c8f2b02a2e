"""Choosing the colors. Color 0 is called red and color 1 blue."""
