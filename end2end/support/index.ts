import { test as base, expect } from "@playwright/test";
import { Person } from "./person.ts";
import { Site } from "./site.ts";

export { expect };
export { inDays, Person } from "./person.ts";

/** Each test has a demo of its own, and fails on any error in any of its people's consoles. */
export const test = base.extend<{ settings: Record<string, string>; site: Site; person: () => Promise<Person> }>({
  settings: [{}, { option: true }],

  site: async ({ settings }, use) => {
    const site = new Site();
    site.settings = { ...settings };
    await site.start();
    await use(site);
    await site.stop();
  },

  person: async ({ browser, site, javaScriptEnabled }, use) => {
    const people: Person[] = [];
    await use(async () => {
      const page = await (await browser.newContext({ baseURL: site.url })).newPage();
      const errors: string[] = [];
      page.on("pageerror", (error) => errors.push(String(error)));
      page.on("console", (message) => {
        // Without JavaScript a refused form is a page with a 4xx status, which Chromium logs.
        const refusedForm = !javaScriptEnabled && /status of 4\d\d/.test(message.text()) && message.location().url === page.url();
        // Chat keys are made when a page is idle, which can be just as its member signs out.
        const signedOut = message.text().includes("status of 401") && /\/api\/chat\/(account|publish)$/.test(message.location().url);
        // Leaving a page cuts off a part of the wasm that is on its way. The loader logs that, and the app copes.
        const cutOff = message.location().url.includes("__wasm_split") && /Failed to fetch|compilation aborted/.test(message.text());
        if (message.type() === "error" && !refusedForm && !signedOut && !cutOff) errors.push(`${message.text()} (${message.location().url})`);
      });
      people.push(new Person(page, javaScriptEnabled, errors));
      return people[people.length - 1];
    });
    const errors = people.flatMap((person) => person.unexpectedErrors());
    for (const person of people) await person.page.context().close();
    expect(errors).toEqual([]);
  },
});
