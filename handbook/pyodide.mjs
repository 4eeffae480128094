// node pyodide.mjs PYODIDE_FOLDER SCRIPT FOLDER: runs a Python script in Pyodide, with FOLDER as /files.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [runtime, script, files] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")));
const python = await loadPyodide({ env: { PYTHONDONTWRITEBYTECODE: "1" } });
python.mountNodeFS("/files", files);
python.runPython(readFileSync(script, "utf-8"));
