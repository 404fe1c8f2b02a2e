"""The Python side of the site: Pyodide, micropip and the core's wheel."""

import json
import os
import subprocess
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from . import CACHE, PACKAGES, ROOT, WEB
from .environment import PYTHON, pip, program, run
from .files import Files, fingerprint, read_folder

MICROPIP = "0.11.1"
_MICROPIP_SHA256 = "768de165adb8e66906039d8fec4127a57f522dfdf8e6fbff877a4616941ecfd3"
_PYODIDE = PACKAGES / "pyodide"
_PRECOMPILE = WEB / "tools" / "precompile.js"


def package_version(name: str) -> str:
    return str(json.loads((PACKAGES / name / "package.json").read_bytes())["version"])


def pyodide_files() -> Files:
    """All that changes only with Pyodide's or micropip's version."""
    wheel = micropip_wheel()
    lock = json.loads((_PYODIDE / "pyodide-lock.json").read_bytes())
    # Pyodide's own build of micropip has another hash, and no other package is hosted here.
    entry = {"file_name": wheel.name, "sha256": _MICROPIP_SHA256, "version": MICROPIP}
    lock["packages"] = {"micropip": lock["packages"]["micropip"] | entry}
    names = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
    return {
        **{name: (_PYODIDE / name).read_bytes() for name in names},
        "pyodide-lock.json": json.dumps(lock).encode(),
        "python_stdlib.zip": _precompiled_library(wheel),
        wheel.name: wheel.read_bytes(),
    }


def micropip_wheel() -> Path:
    wheel = CACHE / f"micropip-{MICROPIP}-py3-none-any.whl"
    if not wheel.exists():
        target = ("--python-version", "3.14", "--only-binary=:all:")
        pip("download", "--no-deps", *target, "--dest", CACHE, f"micropip=={MICROPIP}")
    if sha256(wheel.read_bytes()).hexdigest() != _MICROPIP_SHA256:
        wheel.unlink()
        raise SystemExit("The download of micropip was damaged. Try again.")
    return wheel


def core_wheel() -> Files:
    with TemporaryDirectory() as folder:
        command = [str(PYTHON), "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
        built = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
        if built.returncode:
            raise SystemExit(f"The wheel could not be built:\n{built.stderr}")
        return read_folder(Path(folder))


def precompile_library(micropip: Path, output: Path) -> None:
    run(program("node"), _PRECOMPILE, micropip, output)


def _precompiled_library(micropip: Path) -> bytes:
    inputs = (_PRECOMPILE, _PYODIDE / "python_stdlib.zip", micropip)
    key = fingerprint({path.name: path.read_bytes() for path in inputs})
    library = CACHE / f"python_stdlib-{key}.zip"
    if not library.exists():
        print("Compiling Pyodide's standard library", flush=True)
        partial = library.with_suffix(f".{os.getpid()}")
        precompile_library(micropip, partial)
        partial.replace(library)
    return library.read_bytes()
