// The service worker. Files in static/ are named after their content, so all releases share one
// cache for them. The few others have a cache per release, and so two releases never mix.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const STATIC = `roadcolor ${ROOT} static`;
const SHELL = `roadcolor ${ROOT} ${RELEASE.version}`;
const PATHS = Object.keys(RELEASE.files);

worker.addEventListener("install", (event) => event.waitUntil(storeAll()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const path = event.request.method === "GET" ? pathOf(event.request.url) : null;
  if (path !== null) event.respondWith(answer(path));
});

worker.addEventListener("message", (event) => {
  if (event.data.kind === "take over") worker.skipWaiting();
  if (event.data.kind === "check") event.waitUntil(check(event.data.app, event.ports[0]));
});

/**
 * The site's file that answers this address, if any. A page of an older release may ask for its own.
 * @param {string} address
 */
function pathOf(address) {
  if (address === RELEASE.d3.url) return RELEASE.d3.copy;
  if (!address.startsWith(ROOT)) return null;
  const path = address.slice(ROOT.length).split(/[?#]/)[0] || "index.html";
  return Object.hasOwn(RELEASE.files, path) || path.startsWith("static/") ? path : null;
}

/** @param {string} path */
function cacheFor(path) {
  return caches.open(path.startsWith("static/") ? STATIC : SHELL);
}

/** @param {string} path */
async function answer(path) {
  const stored = await cacheFor(path)
    .then((cache) => cache.match(ROOT + path))
    .catch(() => undefined);
  return stored ?? fetch(addressOf(path));
}

/**
 * Some hosts redirect index.html to its folder.
 * @param {string} path
 */
function addressOf(path) {
  return path === "index.html" ? ROOT : ROOT + path;
}

/** One missing or wrong file fails the installation, which leaves the old release in charge. */
function storeAll() {
  return Promise.all(PATHS.map(store));
}

/** @param {string} path */
async function store(path) {
  const cache = await cacheFor(path);
  if (await isRight(path, await cache.match(ROOT + path))) return;
  // The page has just loaded most files, so the HTTP cache comes first.
  for (const mode of /** @type {const} */ (["force-cache", "reload"])) {
    const response = await fetch(addressOf(path), { cache: mode });
    if (await isRight(path, response.clone())) return cache.put(ROOT + path, response);
  }
  throw new Error(`${path} is missing, or belongs to another release`);
}

/**
 * @param {string} path
 * @param {Response | undefined} response
 */
async function isRight(path, response) {
  if (!response?.ok) return false;
  // Hosts may add to a page, so it only has to name the right scripts.
  if (path === "index.html") return (await response.text()).includes(RELEASE.app);
  const digest = await crypto.subtle.digest("SHA-256", await response.arrayBuffer());
  const hex = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0"));
  return hex.join("") === RELEASE.files[path];
}

/**
 * Tell a page whether it would open offline, after fetching whatever the browser has evicted.
 * @param {string} app the folder of the page's scripts
 * @param {MessagePort} port
 */
async function check(app, port) {
  const ensure = async (/** @type {string} */ path) =>
    (await (await cacheFor(path)).match(ROOT + path)) ?? store(path);
  const stored = await Promise.allSettled(PATHS.map(ensure));
  if (app === ROOT + RELEASE.app) await dropOtherReleases();
  port.postMessage(stored.every(({ status }) => status === "fulfilled"));
}

async function dropOtherReleases() {
  const { installing, waiting } = worker.registration;
  const pages = await worker.clients.matchAll({ type: "window" });
  if (installing || waiting || pages.length > 1) return;
  for (const name of await caches.keys()) {
    const ours = name.startsWith(`roadcolor ${ROOT} `);
    if (ours && name !== STATIC && name !== SHELL) await caches.delete(name);
  }
  const cache = await caches.open(STATIC);
  for (const request of await cache.keys()) {
    if (!Object.hasOwn(RELEASE.files, request.url.slice(ROOT.length))) await cache.delete(request);
  }
}
