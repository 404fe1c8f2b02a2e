"""The page on formats, and its examples with the accounts printed under them."""

import re
from pathlib import Path

PAGE = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"^```\n([^`]+)```\n\n> (.*)", PAGE, re.MULTILINE)
