"""Reads graphs from text, files and Python objects."""

from .encoding import decode
from .objects import as_graph
from .reading import FORMATS, parse

__all__ = ["FORMATS", "as_graph", "decode", "parse"]
