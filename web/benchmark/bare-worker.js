// Pyodide as it comes, for comparison. A message with `code` also runs that on sources.zip.

self.onmessage = async ({ data: { code } }) => {
  try {
    const start = performance.now();
    /** @type {typeof import("pyodide")} */
    const { loadPyodide } = await import(new URL("pyodide.mjs", import.meta.url).href);
    const pyodide = await loadPyodide();
    if (!code) return postMessage({ value: performance.now() - start });
    pyodide.unpackArchive(await (await fetch("sources.zip")).arrayBuffer(), "zip");
    postMessage({ value: pyodide.runPython(code) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
