// Writes Pyodide's standard library with bytecode in place of the modules that start-up imports.
// Compiling those in the browser would take half of every start. Only Pyodide's own Python can
// write its bytecode, so this runs in it. The output is the same on every run.
//
//   node precompile.js MICROPIP_WHEEL OUTPUT

import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [wheel, output] = process.argv.slice(2);
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
pyodide.unpackArchive(new Uint8Array(readFileSync(wheel)), "wheel");
pyodide.runPython(`
import marshal, sys, zipfile
from importlib.util import MAGIC_NUMBER
import micropip

library = next(path for path in sys.path if path.endswith(".zip"))
imported = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
unchecked = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
with zipfile.ZipFile(library) as source, zipfile.ZipFile("/compiled.zip", "w") as target:
    for name in source.namelist():
        content, path = source.read(name), f"{library}/{name}"
        if path in imported:
            name, content = name + "c", unchecked + marshal.dumps(compile(content, path, "exec"))
        target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
`);
writeFileSync(output, pyodide.FS.readFile("/compiled.zip"));
