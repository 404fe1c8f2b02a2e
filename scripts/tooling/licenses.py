"""The site's licenses.txt."""

from zipfile import ZipFile

from . import PACKAGES, ROOT, WEB
from .runtime import MICROPIP, micropip_wheel, package_version


def licenses() -> bytes:
    pyodide = (
        f"Pyodide {package_version('pyodide')}, with part of its standard library as bytecode\n"
        "Source: https://github.com/pyodide/pyodide"
    )
    texts = {
        "roadcolor": (ROOT / "LICENSE").read_text("utf-8"),
        f"d3 {package_version('d3')}": (PACKAGES / "d3" / "LICENSE").read_text("utf-8"),
        pyodide: (WEB / "licenses" / "MPL-2.0.txt").read_text("utf-8"),
        "Python, as a part of Pyodide": (WEB / "licenses" / "Python.txt").read_text("utf-8"),
        **_micropip(),
    }
    rule = "=" * 78
    return "\n\n".join(f"{rule}\n{name}\n{rule}\n\n{text}" for name, text in texts.items()).encode()


def _micropip() -> dict[str, str]:
    source = "Source: https://github.com/pyodide/micropip"
    with ZipFile(micropip_wheel()) as wheel:
        names = [name for name in reversed(wheel.namelist()) if "/LICENSE" in name]
        return {f"micropip {MICROPIP}: {n}\n{source}": wheel.read(n).decode() for n in names}
