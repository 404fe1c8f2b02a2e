"""Installs what the scripts need, inside the project, and only when its list has changed."""

import os
import shutil
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

from . import PACKAGES, ROOT, WEB

VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")


def run(*command: str | Path, cwd: Path = ROOT) -> None:
    """A failure ends the script; the command has said why."""
    if status := subprocess.run(command, cwd=cwd, check=False).returncode:
        sys.exit(f"Failed with status {status}: {' '.join(map(str, command))}")


def program(name: str) -> str:
    return shutil.which(name) or sys.exit(f"{name} was not found. Install Node.js 20 or later.")


def pip(*arguments: str | Path) -> None:
    run(PYTHON, "-m", "pip", "--disable-pip-version-check", "--quiet", *arguments)


def set_up(development: bool = False) -> None:
    """For building the site, or for checking it too."""
    _python_packages("requirements-build.txt")
    if development:
        _python_packages("requirements-dev.txt")
    _node_packages(development)


def enter_venv() -> None:
    """Run the current script again in the project's environment, unless it is there already."""
    if Path(sys.prefix).resolve() != VENV.resolve():
        sys.exit(subprocess.run([PYTHON, *sys.argv], check=False).returncode)


def chromium() -> str | None:
    """The one in ROADCOLOR_CHROMIUM or on PATH. None leaves the choice to Playwright."""
    found = filter(None, map(shutil.which, _BROWSERS))
    return os.environ.get("ROADCOLOR_CHROMIUM") or next(found, None)


def set_up_chromium() -> None:
    if chromium() is None:
        run(PYTHON, "-m", "playwright", "install", "--no-shell", "chromium")


def _python_packages(requirements: str) -> None:
    stamp, wanted = VENV / f"{requirements}.installed", _digest(ROOT / requirements)
    if PYTHON.exists() and _holds(stamp, wanted):
        return
    print(f"Installing {requirements} into .venv/", flush=True)
    if not (PYTHON.exists() and any(PYTHON.parent.glob("pip*"))):
        run(sys.executable, "-m", "venv", "--clear", VENV)
    pip("install", "--requirement", requirements)
    stamp.write_text(wanted)


def _node_packages(development: bool) -> None:
    stamp, lock = PACKAGES / ".installed", _digest(WEB / "package-lock.json")
    wanted = f"{lock} all" if development else lock
    if _holds(stamp, wanted):
        return
    print("Installing web/package.json into web/node_modules/", flush=True)
    scope = "--include=dev" if development else "--omit=dev"
    run(program("npm"), "ci", "--loglevel=error", scope, cwd=WEB)
    stamp.write_text(wanted)


def _holds(stamp: Path, wanted: str) -> bool:
    return stamp.exists() and stamp.read_text().startswith(wanted)


def _digest(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest()
