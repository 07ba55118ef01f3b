// The service worker. It shows push messages and the offline page. The only data that it
// shows offline are the copies of movie lists that public/movies/offline.js keeps.
// The server puts the real path here.
const STYLESHEET = "{stylesheet}";

/** @type {ServiceWorkerGlobalScope} */
const worker = /** @type {never} */ (self);
const KEPT = ["/offline", STYLESHEET, "/icon.svg"];

async function keepFiles() {
  await (await caches.open(STYLESHEET)).addAll(KEPT);
  await worker.skipWaiting();
}

async function takeOver() {
  for (const name of await caches.keys()) if (name !== STYLESHEET && !name.startsWith("movies-")) await caches.delete(name);
  await worker.clients.claim();
  for (const tab of await worker.clients.matchAll()) tab.postMessage({ stylesheet: STYLESHEET });
}

/** @param {Request} request @param {string[]} fallbacks @returns {Promise<Response>} */
function fetchOr(request, ...fallbacks) {
  return fetch(request).catch(async () => {
    const kept = await Promise.all(fallbacks.map((path) => caches.match(path, { ignoreVary: true })));
    return kept.find(Boolean) ?? Response.error();
  });
}

/** @param {string} link */
async function show(link) {
  const [tab] = await worker.clients.matchAll({ type: "window" });
  await (tab ? (await tab.focus()).navigate(link) : worker.clients.openWindow(link));
}

worker.addEventListener("install", (event) => event.waitUntil(keepFiles()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));

worker.addEventListener("fetch", (event) => {
  const path = new URL(event.request.url).pathname;
  if (event.request.mode === "navigate") event.respondWith(fetchOr(event.request, `${path}/offline`, "/offline"));
  // A copy of a list may name the stylesheet of an earlier release.
  else if (path.endsWith("/callboard.css")) event.respondWith(fetchOr(event.request, STYLESHEET));
  else if (KEPT.includes(path)) event.respondWith(fetchOr(event.request, path));
});

worker.addEventListener("push", (event) => {
  /** @type {{ title: string, body: string, link: string }} */
  const { title, body, link } = event.data?.json() ?? { title: "Something is new", body: "", link: "/inbox" };
  event.waitUntil(worker.registration.showNotification(title, { body, data: link, icon: "/icons/icon-192.png" }));
});

worker.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(show(event.notification.data));
});
