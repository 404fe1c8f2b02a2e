"""Results as plain data for a drawing front end. The shapes are private to this release."""

from typing import Any

Data = dict[str, Any]
