"""Road colorings and synchronizing words for any directed graph."""

from .errors import InputError
from .graph import Graph
from .result import Result

__all__ = ["Graph", "InputError", "Result"]
__version__ = "0.1.0"
