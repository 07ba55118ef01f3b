import { mkdtemp, rm } from "node:fs/promises";
import { chromium } from "@playwright/test";
import { expect, inDays, test } from "../support/index.ts";

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

// Chromium installs nothing from an incognito window, which is what the other tests run in.
test("Chromium finds the app installable, and shows a push message", async ({ site, launchOptions }) => {
  const folder = await mkdtemp("/tmp/callboard-browser-");
  const browser = await chromium.launchPersistentContext(folder, { ...launchOptions, permissions: ["notifications"] });
  const page = await browser.newPage();
  const devtools = await browser.newCDPSession(page);
  const registered = new Promise((found) => devtools.on("ServiceWorker.workerRegistrationUpdated", ({ registrations }) => registrations[0] && found(registrations[0])));
  await devtools.send("ServiceWorker.enable");
  await page.goto(site.url);
  await controlled(page);
  expect((await devtools.send("Page.getAppManifest")).errors).toEqual([]);
  expect((await devtools.send("Page.getInstallabilityErrors")).installabilityErrors).toEqual([]);

  const data = JSON.stringify({ title: "New shift", body: "Closer", link: "/board" });
  const shown = () => page.evaluate(async () => (await (await navigator.serviceWorker.ready).getNotifications()).map((one) => [one.title, one.data]));
  // DevTools does not say when a message has been handled, so it is sent until one shows.
  await expect(async () => {
    await devtools.send("ServiceWorker.deliverPushMessage", { origin: site.url, registrationId: (await registered).registrationId, data });
    await page.waitForTimeout(500);
    expect(await shown()).toContainEqual(["New shift", "/board"]);
  }).toPass({ timeout: 30_000 });
  await browser.close();
  await rm(folder, { recursive: true });
});

test("offline, no old shift is shown", async ({ person, site }) => {
  const maya = await person();
  await maya.signIn("cast1", "/board");
  await controlled(maya.page);
  maya.expectsLostRequests();
  await maya.page.context().setOffline(true);
  await expect(maya.page.getByRole("alert")).toContainText("You are offline");
  await expect(maya.page.locator("article").first()).toBeHidden();
  await maya.page.context().setOffline(false);
  await expect(maya.page.locator("article").first()).toBeVisible();

  await site.stop();
  await maya.page.reload();
  await expect(maya.page.getByRole("heading", { level: 1 })).toHaveText("You are offline");
  await expect(maya.page.locator("body")).toHaveCSS("background-color", "rgb(248, 244, 236)");
  await maya.audit();
});

test("a tab that is older than the service worker offers to update", async ({ person }) => {
  const maya = await person();
  await maya.visit("/install");
  await controlled(maya.page);
  await maya.audit();
  await expect(maya.page.locator("#update")).toHaveCount(0);
  await maya.page.evaluate(() => {
    document.querySelector("link[rel=stylesheet]").href += "?older";
    return navigator.serviceWorker.register("/sw.js?newer").then(() => {});
  });
  await expect(maya.page.locator("#update")).toContainText("A new version is ready.");
  await Promise.all([maya.page.waitForEvent("load"), maya.press("Update", maya.page.locator("#update"))]);
});

test("a member turns on push and alerts, and the unread count rises as they watch", async ({ person }) => {
  const [maya, andre] = [await person(), await person()];
  // Subscribing would call Google's push service, so the browser's answer is made here, with real keys.
  await maya.page.addInitScript(() => {
    Notification.requestPermission = async () => "granted";
    PushManager.prototype.subscribe = async () => {
      const { publicKey } = await crypto.subtle.generateKey({ name: "ECDH", namedCurve: "P-256" }, true, ["deriveBits"]);
      const encode = (bytes) => new Uint8Array(bytes).toBase64({ alphabet: "base64url" });
      const keys = { p256dh: encode(await crypto.subtle.exportKey("raw", publicKey)), auth: encode(16) };
      return { toJSON: () => ({ endpoint: "https://fcm.googleapis.com/fcm/send/test", keys }) };
    };
  });
  await maya.signIn("cast3", "/inbox/settings");
  await maya.audit();
  await maya.press("Turn push on");
  await maya.press("Turn push off");
  await maya.sees("Push is off");
  await maya.field("Inbox").check();
  await maya.press("Save");
  await maya.sees("Notification settings saved.");
  await expect(maya.field("Inbox")).toBeChecked();

  await andre.signIn("cast2", "/board/new");
  await andre.field("Location and job role").selectOption({ label: "River Ride · Attractions (Animal Kingdom)" });
  await andre.fill({ Date: inDays(40), Start: "09:00", End: "17:00", "Shift title": "Opener" });
  await andre.field("Giveaway").check();
  await andre.press("Post");
  await expect(maya.page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: /Inbox\s*1/ })).toBeVisible();
});
