"""What the scripts share: set-up, the site's parts, and the local server."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WEB = ROOT / "web"
PACKAGES = WEB / "node_modules"
CACHE = ROOT / ".cache"
DIST = ROOT / "dist"
