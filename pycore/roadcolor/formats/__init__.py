"""Reads graphs from text, files and Python objects."""

from .encoding import decode
from .objects import as_graph
from .options import FORMATS
from .reading import parse

__all__ = ["FORMATS", "as_graph", "decode", "parse"]
