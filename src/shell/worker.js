// The service worker. It shows push messages and the offline page, and keeps no page's data.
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
  for (const name of await caches.keys()) if (name !== STYLESHEET) await caches.delete(name);
  await worker.clients.claim();
  for (const tab of await worker.clients.matchAll()) tab.postMessage({ stylesheet: STYLESHEET });
}

/** @param {Request} request @param {string} fallback @returns {Promise<Response>} */
function fetchOr(request, fallback) {
  return fetch(request).catch(async () => (await caches.match(fallback, { ignoreVary: true })) ?? Response.error());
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
  if (event.request.mode === "navigate") event.respondWith(fetchOr(event.request, "/offline"));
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
