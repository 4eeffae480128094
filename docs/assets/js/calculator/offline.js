// Asks the site's service worker to keep this page and its runtime. Browsers allow that only with HTTPS.

const SITE = new URL("../../../", import.meta.url).href;

// `files` are the runtime's addresses, which only its worker knows. `done` is called when all is kept.
export async function keepOffline({ release, files }, done) {
  const workers = navigator.serviceWorker;
  if (!(await workers?.register(`${SITE}service-worker.js`).catch(() => null))) return;
  const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
  const ours = [...new Set([...files, ...loaded])].filter((address) => address.startsWith(SITE));
  const isNeeded = (address) => /\/assets\/(js|css|runtime)\//.test(address);
  const page = location.origin + location.pathname.replace(/index\.html$/, "");
  workers.onmessage = done;
  (await workers.ready).active.postMessage({ release, page, needed: ours.filter(isNeeded), others: ours.filter((each) => !isNeeded(each)) });
}
