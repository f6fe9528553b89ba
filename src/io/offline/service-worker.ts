import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';

// The project is checked against the DOM's types, which lack those of a service worker.
interface WorkerEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  /** Every file of the build, filled in by it. */
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const files = new PrecacheController();
files.addToCacheList(self.__WB_MANIFEST);

/** A page of an earlier version loads its parts from that version's files, so they stay until no page is open. */
async function dropEarlierVersions(event: WorkerEvent): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  if (pages.length === 0 && !self.registration.installing) await files.activate(event);
}

async function respond(request: Request, path: string): Promise<Response> {
  const response = (await files.matchPrecache(path)) ?? (await caches.match(path)) ?? (await fetch(request));
  if (!response.ok) return response;
  // A static host may be unable to send these.
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(APP_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

self.addEventListener('install', (event) =>
  event.waitUntil(files.install(event).then(() => self.skipWaiting())),
);
// Not waited for: in Firefox the claim may never settle, and all requests wait until activation ends.
self.addEventListener('activate', () => void self.clients.claim());
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  // Other pages may be hosted in the app's folder, and must not get its headers.
  const isOurs = files.getCacheKeyForURL(path) ?? path.startsWith(`${self.registration.scope}assets/`);
  if (request.method !== 'GET' || !isOurs) return;
  if (request.mode === 'navigate') event.waitUntil(dropEarlierVersions(event));
  event.respondWith(respond(request, path));
});
