import { expect, inDays, test } from "../support/index.ts";

// The service worker would answer the requests that these tests hold back and weigh.
test.use({ serviceWorkers: "block" });

test("what is typed before the wasm arrives survives it", async ({ person }) => {
  const maya = await person();
  await maya.signIn("cast1", "/");
  let arrive;
  const slowLink = new Promise((resolve) => (arrive = resolve));
  await maya.page.route("**/*.wasm", (route) => slowLink.then(() => route.continue()));
  await maya.page.goto("/board/new", { waitUntil: "domcontentloaded" });

  const typed = { Date: inDays(45), Start: "09:15", End: "17:00", "Shift title": "Typed early", "Comments (optional)": "On a slow link" };
  await maya.fill(typed);
  await maya.field("Overtime approved").check();
  await expect(maya.page.locator("body[data-hydrated]")).toHaveCount(0);
  arrive();
  await maya.settle();

  for (const [label, value] of Object.entries(typed)) await expect(maya.field(label)).toHaveValue(value);
  await maya.press("Post");
  await maya.isOn("Typed early");
  await maya.sees("Overtime Approved");
});

test("the board's first load is within its budget", async ({ person }) => {
  const maya = await person();
  // Chat keys are made once, when a page is idle, which on a busy machine could be before the weighing.
  await maya.page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await maya.signIn("cast1", "/board");
  await expect(maya.page.locator("article")).toHaveCount(30);
  const files = await maya.page.evaluate(() =>
    [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")].map((file) => file.toJSON()),
  );
  const kilobytes = (pattern) => files.filter((file) => pattern.test(file.name)).reduce((sum, file) => sum + file.encodedBodySize, 0) / 1000;
  console.log(`First load: ${kilobytes(/./)} KB in ${files.length} files; HTML and CSS ${kilobytes(/\/board$|\.css$/)} KB`);

  expect(kilobytes(/\.wasm$/)).toBeGreaterThan(0);
  expect(kilobytes(/./)).toBeLessThanOrEqual(300);
  expect(kilobytes(/\/board$|\.css$/)).toBeLessThanOrEqual(25);
});

test("an open page catches up by itself after the server is killed", async ({ person, site }) => {
  const maya = await person();
  await maya.signIn("cast1", "/tickets");
  maya.expectsLostRequests();
  await site.crash();
  await maya.page.request.post("/tickets", { form: { _action: "/api/tickets/save", title: "Raised meanwhile" } });
  await maya.sees("Raised meanwhile");
});
