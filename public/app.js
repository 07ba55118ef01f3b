// What the browser offers an installed app: the service worker, updates, installing and push.

const root = document.documentElement;
/** @type {(Event & { prompt?: () => void }) | undefined} */
let installOffer;

/** @param {string} id @param {string} text @param {string} label */
function offerReload(id, text, label) {
  if (document.getElementById(id)) return;
  const banner = Object.assign(document.createElement("div"), { id, className: "banner spread", role: "alert" });
  const button = Object.assign(document.createElement("button"), { className: "button", textContent: label });
  button.addEventListener("click", () => location.reload());
  banner.append(text, button);
  document.body.append(banner);
}

/** @param {HTMLButtonElement} button @param {HTMLFormElement} form */
async function startPush(button, form) {
  /** @param {string} problem */
  const say = (problem) => form.querySelector("output")?.replaceChildren(problem);
  if (!("PushManager" in window)) return say("This browser cannot get push messages. On an iPhone, install the app first.");
  try {
    if ((await Notification.requestPermission()) !== "granted") return say("Allow notifications for this site in your browser's settings.");
    const { pushManager } = await navigator.serviceWorker.ready;
    // The push service may have dropped the old one without the browser knowing.
    await (await pushManager.getSubscription())?.unsubscribe();
    const { endpoint, keys } = (await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: button.dataset.push })).toJSON();
    for (const [name, value] of Object.entries({ endpoint, ...keys })) form.querySelector(`[name=${name}]`)?.setAttribute("value", value ?? "");
    form.requestSubmit();
  } catch (error) {
    say(`Push could not be turned on: ${error}`);
  }
}

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  if (target.dataset.push && target.form) void startPush(target, target.form);
  if ("install" in target.dataset) installOffer?.prompt?.();
});

addEventListener("beforeinstallprompt", (event) => {
  installOffer = event;
  root.dataset.installable = "";
});
addEventListener("appinstalled", () => delete root.dataset.installable);
addEventListener("offline", () => {
  const held = document.querySelector(".movies") ? "You can read this, but changes and rolls are off" : "Shifts are hidden";
  offerReload("offline", `You are offline. ${held} until you are back.`, "Try again");
});
addEventListener("online", () => document.getElementById("offline")?.remove());

// Signing in or out loads the page afresh, so this is where the last person's movie lists are dropped.
const [ownLists, othersLists] = document.querySelector(".signed-in") ? ["movies-member", "movies-guest"] : ["movies-guest", "movies-member"];
window.caches?.delete(othersLists).catch(() => {});

const moviesWatch = new MutationObserver(enterMovies);
function enterMovies() {
  if (!document.querySelector(".movies")) return;
  moviesWatch.disconnect();
  import("./movies/offline.js").then(({ tend }) => tend(ownLists)).catch(() => {});
}
moviesWatch.observe(document.body, { childList: true, subtree: true });
enterMovies();

if ("serviceWorker" in navigator) {
  navigator.serviceWorker.addEventListener("message", ({ data }) => {
    if (!document.querySelector(`link[href="${data.stylesheet}"]`)) offerReload("update", "A new version is ready.", "Update");
  });
  // An installed app can stay open for weeks, so it looks for a new version whenever it comes to the front.
  const look = () => navigator.serviceWorker.getRegistration().then((found) => found?.update()).catch(() => {});
  document.addEventListener("visibilitychange", () => document.hidden || look());
  navigator.serviceWorker.register("/sw.js").catch(() => {});
}
