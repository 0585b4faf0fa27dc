// It keeps the page that says "No connection", and nothing else: a game and the API always come from the server.
declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
/** Several games may share a site. */
const CACHE = `kipper ${scope}`;
const PAGE = `${scope}offline`;
const KEPT = [PAGE, `${scope}assets/offline.css`, `${scope}assets/offline.js`];

self.addEventListener('install', (event) => {
  void self.skipWaiting();
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(KEPT)));
});

self.addEventListener('fetch', (event) => {
  const { mode, method, url } = event.request;
  const isPage = mode === 'navigate' && method === 'GET' && !url.startsWith(`${scope}api/`);
  if (!isPage && !KEPT.includes(url)) return;
  const standIn = async (): Promise<Response> =>
    (await caches.match(isPage ? PAGE : url, { cacheName: CACHE, ignoreVary: true })) ?? Response.error();
  event.respondWith(fetch(event.request).catch(standIn));
});

export {};
