// Keeps each build of the site in a cache of its own, so that it works with no network.
// A visit asks the network for the page first, so a new deploy takes over at once. The page names
// its other files by their content, so those of two builds cannot mix.
import { PrecacheController, type PrecacheEntry } from "workbox-precaching";

declare const self: ServiceWorkerGlobalScope;
/** The build writes these in. */
declare const FILES: PrecacheEntry[];
declare const BUILD: string;

/** On a network slower than this, the stored page opens. */
const PATIENCE_MS = 2000;
/** Only our page holds this. A school's sign-in page, answered in its place, does not. */
const OWN_MARK = '<script id="catalogue-en"';

const { scope } = self.registration;
const cachePrefix = `josephus ${scope} `;
const cacheName = cachePrefix + BUILD;
const precache = new PrecacheController({ cacheName });
precache.addToCacheList(FILES);

/** A build is stored whole or not at all. */
async function install(event: ExtendableEvent) {
  try {
    await precache.install(event);
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await self.skipWaiting();
}

/** The build before this one stays, as a tab that is still open may yet ask for one of its files. */
async function activate() {
  const names = await caches.keys();
  const older = names.filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** A sign-in page answers every address. A host that has lost this script no longer has the site. */
async function isSiteGone() {
  const { status } = await fetch(self.location.href, { cache: "no-store" });
  return status === 404 && (await self.registration.unregister());
}

async function pageFromNetwork(url: string) {
  const response = await fetch(url, { cache: "no-cache", redirect: "manual" });
  const isOwn = response.ok && (await response.clone().text()).includes(OWN_MARK);
  return isOwn || (await isSiteGone()) ? response : undefined;
}

async function page(request: Request) {
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const fresh = await Promise.race([pageFromNetwork(request.url).catch(() => undefined), late]);
  return fresh ?? (await precache.matchPrecache("index.html")) ?? fetch(request);
}

async function file(request: Request) {
  const stored = await precache.matchPrecache(request);
  return stored ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install(event)));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/s, "");
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (path.startsWith("assets/") || FILES.some(({ url }) => url === path))
    event.respondWith(file(request));
});
