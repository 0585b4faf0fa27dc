// It keeps the page that says "No connection", and nothing else. Whatever the server can answer, it answers.
declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
/** Several games may share a site. */
const CACHE = `kipper ${scope}`;
const PAGE = `${scope}offline`;
const KEPT = [PAGE, `${scope}assets/kipper.css`, `${scope}assets/first-paint.js`];

self.addEventListener('install', (event) => {
  void self.skipWaiting();
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(KEPT)));
});

// The browser then asks for a page itself, without waiting for this worker to wake.
self.addEventListener('activate', (event) => event.waitUntil(self.registration.navigationPreload?.enable()));

self.addEventListener('fetch', (event) => {
  const { mode, method, url } = event.request;
  const isPage = mode === 'navigate' && method === 'GET';
  if (isPage || KEPT.includes(url))
    event.respondWith(fromServer(event).catch(() => kept(isPage ? PAGE : url)));
});

async function fromServer({ preloadResponse, request }: FetchEvent): Promise<Response> {
  return (await preloadResponse) ?? fetch(request);
}

async function kept(url: string): Promise<Response> {
  return (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ?? Response.error();
}

export {};
