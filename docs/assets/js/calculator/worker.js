// Runs the thkcalc package in Pyodide. Requests and answers are the JSON of thkcalc._browser.

const folder = new URL("../../runtime/", import.meta.url);
const plainFetch = fetch.bind(self);
const files = [import.meta.url]; // all that it loads
let release;
let received = 0;
let total = 0;
let reported = 0;

// Pyodide waits for ever on some failures, so they are caught where they happen.
let fail;
const failure = new Promise((_, reject) => (fail = reject));
failure.catch(() => {});

function failing(reason, detail) {
  const error = Object.assign(new Error(detail), { reason });
  fail(error);
  return error;
}

async function count(response, name) {
  const reader = response.body.getReader();
  try {
    for (let piece; !(piece = await reader.read()).done; ) {
      received += piece.value.length;
      const progress = total && Math.min(Math.floor((50 * received) / total) / 50, 1);
      if (progress > reported) postMessage({ progress: (reported = progress) });
    }
  } catch {
    failing("download", name);
  }
}

self.fetch = async (address, options) => {
  const name = String(address).split("/").pop();
  // The archives and the manifest change with each build of the site, so a cached copy is checked first.
  const cache = /\.(zip|pack)$|^manifest/.test(name) ? "no-cache" : "default";
  files.push(String(address));
  const response = await plainFetch(address, { ...options, cache }).catch(() => null);
  if (!response?.ok) throw failing("download", response ? `${name}: HTTP ${response.status}` : name);
  count(response.clone(), name);
  const mislabeled = name.endsWith(".wasm") && response.headers.get("Content-Type") !== "application/wasm";
  return mislabeled ? new Response(response.body, { headers: { "Content-Type": "application/wasm" } }) : response;
};

const ours = (name) => fetch(new URL(name, folder));

// The package's files, as handbook/precompile.py packs them. Python's own zipfile would take most of a second.
async function unpack(response) {
  const bytes = new Uint8Array(await new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
  let end = bytes.indexOf("\n".charCodeAt(0)) + 1;
  const sizes = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  return sizes.map(([name, size]) => [`/app/${name}`, bytes.slice(end, (end += size))]);
}

async function start() {
  if (!self.WebAssembly) throw failing("browser", "WebAssembly");
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (...given) =>
    instantiate(...given).catch((error) => Promise.reject(failing("browser", error.message)));
  const archive = ours("thkcalc.pack").then(unpack);
  archive.catch(() => {});
  const manifest = await (await ours("manifest.json")).json();
  ({ bytes: total, release } = manifest);
  const indexURL = new URL(manifest.pyodide, folder).href;
  files.push(`${indexURL}pyodide.mjs`, `${indexURL}pyodide.asm.mjs`);
  const { loadPyodide } = await import(`${indexURL}pyodide.mjs`).catch(() => {
    throw failing("download", "pyodide.mjs");
  });
  const python = await loadPyodide({ indexURL, env: { PYTHONDONTWRITEBYTECODE: "1" } });
  for (const [path, content] of await archive) {
    python.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    python.FS.writeFile(path, content, { canOwn: true });
  }
  return python.runPython(`
import sys
sys.path.insert(0, "/app")
from thkcalc._browser import answer
answer`);
}

const report = (failed, error) => postMessage({ failed, detail: String(error.message).trim().split("\n").pop() });
const started = Promise.race([start(), failure]);
started.catch((error) => report(error.reason ?? "start", error));

onmessage = async ({ data: { id, request } }) => {
  const answer = await started.catch(() => null);
  if (!answer) return;
  try {
    postMessage({ id, answer: answer(request) });
    if (files.length) postMessage({ release, files: files.splice(0) });
  } catch (error) {
    console.error(error);
    report("crash", error);
  }
};
