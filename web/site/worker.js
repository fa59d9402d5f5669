// The site's service worker. It stores a whole release at once, and answers from that copy before it tries the network,
// since the network of a lecture hall often hangs rather than fails. assemble.mjs puts RELEASE above this text.
/* global RELEASE */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other sites on the same host share its caches, so ours are named after our own folder.
const prefix = `cfscope ${worker.registration.scope} `;
const cacheName = prefix + RELEASE.name;

async function storeRelease() {
  const cache = await caches.open(cacheName);
  // The browser's own cache might still hold files of the release before.
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: 'no-cache' })));
  await worker.skipWaiting();
}

async function dropOlderReleases() {
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
  }
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const url = new URL(request.url);
  if (url.pathname.endsWith('/')) url.pathname += 'index.html';
  const stored = await caches.match(url, { cacheName, ignoreSearch: true });
  if (!stored) return fetch(request);
  // Some hosts redirect index.html to its folder, and a browser refuses to open a page from a redirected answer.
  return new Response(stored.body, stored);
}

worker.addEventListener('install', (event) => event.waitUntil(storeRelease()));
worker.addEventListener('activate', (event) => event.waitUntil(dropOlderReleases()));
worker.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
