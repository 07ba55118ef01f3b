import ICAL from "ical.js";
import { expect, inDays, test } from "../support/index.ts";

const [first, second, third] = [inDays(40), inDays(42), inDays(44)];

async function titles(who, date) {
  await who.visit(`/schedule?date=${date}`);
  return who.page.locator(".commitments p.muted").allInnerTexts().then((all) => all.map((what) => what.split(" · ")[0]));
}

async function workAt(who, location, role) {
  await who.visit(`/profile/proficiencies?q=${location}`);
  await who.page.locator(".menu a").first().click();
  await who.field(role).check();
  await who.press("Add to my proficiencies");
  await who.sees("Added");
}

test("an imported shift is posted, swapped, and changes both calendars @everywhere", async ({ person, site }) => {
  const [maya, andre] = [await person(), await person()];
  await maya.signIn("cast1", "/schedule");
  await maya.audit();
  await maya.follow(/Import my schedule/);
  await maya.fill({ "Paste it": `${first} 3:30pm-12:30am Parade\n${third} 9am-5pm Wrong` });
  await maya.audit();
  await maya.press("Read it");
  await maya.isOn("Check your shifts");
  await maya.page.getByLabel("Wrong").first().uncheck();
  await maya.field("Where these shifts are").selectOption({ label: "River Ride · Attractions (Animal Kingdom)" });
  await maya.audit();
  await maya.press("Add to my schedule");
  await maya.sees("Added 1 shift.");
  await maya.visit(`/schedule?view=week&date=${first}`);
  await maya.audit();
  await maya.follow(/^Post$/);
  await maya.press("Post");
  await maya.isOn("Parade");

  await andre.signIn("cast2", "/schedule/new");
  await andre.fill({ Date: second, Start: "09:00", End: "17:00", "Title (optional)": "Gates" });
  await andre.audit();
  await andre.press("Save");
  await andre.sees("Shift saved.");
  await andre.visit(maya.page.url());
  await andre.sees("would come to");
  await andre.field("Your shift in return").selectOption(await andre.page.locator("option", { hasText: "Gates" }).getAttribute("value"));
  await andre.audit();
  await andre.press("Offer to take it");
  await andre.isOn("Swap with Maya R.");

  await maya.visit("/");
  await maya.audit();
  await maya.follow(/Swap with Andre B\.\s*Waiting for you/);
  await maya.isOn("Swap with Andre B.");
  await maya.audit();
  await maya.press("Accept");
  await maya.sees("Agreed, not yet entered");
  expect([await titles(maya, first), await titles(andre, first)]).toEqual([["Gates"], ["Parade"]]);

  const invite = (await site.mail.take("cast2@example.com", /On your schedule: Parade/)).attachments.at(-1).content.toString();
  expect(new ICAL.Event(new ICAL.Component(ICAL.parse(invite)).getFirstSubcomponent("vevent")).duration.toString()).toBe("PT9H");
  await maya.visit("/schedule/settings");
  await maya.press("Make my link");
  const feed = await (await fetch(await maya.page.locator("#feed").innerText())).text();
  const summaries = new ICAL.Component(ICAL.parse(feed)).getAllSubcomponents("vevent").map((event) => event.getFirstPropertyValue("summary"));
  expect([summaries.includes("Gates"), summaries.includes("Parade")]).toEqual([true, false]);
  await maya.audit();
});

test("three people trade in a ring that no two of them could", async ({ person }) => {
  const places = ["main entrance magic", "main entrance epcot", "front desk"];
  const people = [await person(), await person(), await person()];
  for (const [index, who] of people.entries()) {
    await who.signIn(`member${40 + index}`, "/");
    for (const place of [places[index], places[(index + 1) % 3]]) await workAt(who, place, "Concierge");
    await who.visit("/board/new");
    const own = who.page.locator("option", { hasText: ["Concierge (Magic", "Entrance · Concierge (EPCOT", "Front Desk · Concierge"][index] });
    await who.field("Location and job role").selectOption(await own.last().getAttribute("value"));
    await who.fill({ Date: [first, second, third][index], Start: "09:00", End: "17:00", "Shift title": `Ring ${index}` });
    await who.field("Trade").check();
    await who.press("Post");
    await who.isOn(`Ring ${index}`);
  }
  await people[0].visit("/trades/matches");
  await people[0].audit();
  await people[0].press("Propose this", people[0].page.locator("article", { hasText: "Ring 0" }).filter({ hasText: "Ring 1" }).filter({ hasText: "Ring 2" }));
  await people[0].isOn(/Three-way/);
  for (const who of people.slice(1)) {
    await who.visit(people[0].page.url());
    await who.press("Accept");
    await who.sees("Agreed.");
  }
  await people[0].sees("Agreed, not yet entered");
  expect(await Promise.all(people.map((who) => titles(who, first)))).toEqual([["Ring 1"], ["Ring 2"], ["Ring 0"]]);
});

test("the month, the trades and the trends are accessible", async ({ person }) => {
  const leader = await person();
  await leader.signIn("leader", "/");
  for (const path of ["/schedule?view=month", "/trades", "/trends?by=location"]) {
    await leader.visit(path);
    await leader.audit();
  }
  await expect(leader.page.getByRole("region", { name: "By group" })).toContainText(/River Ride.*\d+%/);
});
