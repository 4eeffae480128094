// Keeps the calculator working offline. The build puts this at the site's root.
// The network always comes first, so a new release is picked up at once. The kept copy is one whole release.

const SITE = self.registration.scope;
const PREFIX = `thkcalc ${SITE} `;
const PAGE = /\/calculator\/(index\.html)?$/;
// These keep their names from one release to the next, so the browser's own cache may not answer for them.
const CHANGING = /\/assets\/(js|css|runtime)\//;

addEventListener("install", () => self.skipWaiting());
addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

const ourCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

async function kept(address) {
  for (const cacheName of await ourCaches()) {
    const found = await caches.match(address.replace(/index\.html$/, ""), { cacheName, ignoreVary: true });
    if (found) return found;
  }
}

async function respond(request, address) {
  const changes = PAGE.test(address) || CHANGING.test(address);
  const response = await fetch(request, changes ? { cache: "no-cache" } : {}).catch(() => Response.error());
  const unreachable = response.type === "error" || response.status >= 500;
  return (unreachable && (await kept(address))) || response;
}

addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  const otherPage = request.mode === "navigate" && !PAGE.test(address);
  if (request.method === "GET" && address.startsWith(SITE) && !otherPage) event.respondWith(respond(request, address));
});

// A calculator that has started says what it needs, and what else its page loaded. Older releases then go.
async function keep({ release, page, needed, others }) {
  const name = PREFIX + release;
  const cache = await caches.open(name);
  const held = new Set((await cache.keys()).map(({ url }) => url));
  const fresh = (address) => new Request(address, { cache: "no-cache" });
  await cache.addAll([page, ...needed.filter((address) => !held.has(address))].map(fresh));
  await Promise.allSettled(others.filter((address) => !held.has(address)).map((address) => cache.add(address)));
  for (const other of await ourCaches()) if (other !== name) await caches.delete(other);
}

addEventListener("message", (event) => {
  const done = keep(event.data).then(() => event.source.postMessage("kept"));
  event.waitUntil(done.catch(() => {})); // Offline, what is kept already stays.
});
