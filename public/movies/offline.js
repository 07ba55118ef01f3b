// Keeps read-only copies of the movie lists that someone opens, and turns writing off while there is no signal.

/** The server draws a copy afresh each time, so a busy list is copied at most this often. */
const CALM_MS = 2000;
const INDEX = "/movies/offline";

/** @param {Cache} cache @param {string} path @returns {Promise<string>} */
async function copy(cache, path) {
  const response = await fetch(path);
  if (response.ok) await cache.put(path, response.clone());
  else if (response.status === 401 || response.status === 404) await cache.delete(path);
  else throw new Error(`${path} answered ${response.status}`);
  return response.text();
}

/** @param {string} name @param {string} page */
async function keep(name, page) {
  const cache = await caches.open(name);
  const index = await copy(cache, INDEX);
  const isMine = (/** @type {string} */ path) => index.includes(`href="${path}"`);
  for (const { url } of await cache.keys()) {
    const path = new URL(url).pathname;
    if (path !== INDEX && !isMine(path.replace("/offline", ""))) await cache.delete(url);
  }
  if (page !== "/movies" && isMine(page)) await copy(cache, `${page}/offline`);
}

function holdWrites() {
  for (const button of document.querySelectorAll(".movies form[method=post] button")) {
    button.toggleAttribute("disabled", !navigator.onLine);
  }
}

/** @param {string} name The cache of whoever is signed in. */
export function tend(name) {
  let kept = "";
  let nextTurn = Promise.resolve();
  const look = () => {
    if (!navigator.onLine) return holdWrites();
    if (!("caches" in window)) return;
    if (document.querySelector(".movies [data-visitor]")) void caches.delete(name);
    const edition = () => document.querySelector(".movies [data-keep]")?.getAttribute("data-keep") ?? kept;
    if (edition() === kept) return;
    nextTurn = nextTurn.then(async () => {
      if (edition() === kept) return;
      kept = edition();
      await keep(name, location.pathname).catch(() => {});
      await new Promise((resume) => setTimeout(resume, CALM_MS));
    });
  };
  new MutationObserver(look).observe(document.body, { childList: true, subtree: true, attributeFilter: ["data-keep"] });
  addEventListener("offline", holdWrites);
  addEventListener("online", holdWrites);
  look();
}
