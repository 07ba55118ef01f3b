import { expect, type Person } from "../support/index.ts";
import { testWithTmdb as test } from "../support/tmdb.ts";

/** From the name form to wherever they were heading. Gives their recovery code. */
async function becomeGuest(guest: Person, name: string): Promise<string> {
  await guest.isOn("Who's watching?");
  await guest.fill({ "Your name": name });
  await guest.field("teal").check();
  await guest.audit();
  await guest.press("Continue");
  return saveCode(guest);
}

async function saveCode(guest: Person): Promise<string> {
  await guest.isOn("Save your recovery code");
  const code = await guest.page.locator("code").innerText();
  await guest.audit();
  await guest.press("I have saved it");
  return code;
}

/** Without JavaScript nothing is live. */
async function catchUp(person: Person): Promise<void> {
  if (!person.hasScript) await person.page.reload();
}

test("two guests go from nothing to a shared list, a roll, a new admin and a third device @everywhere", async ({ person }) => {
  const [ana, ben, bensLaptop] = [await person(), await person(), await person()];
  await ana.visit("/movies");
  await ana.follow("Login / Get Started");
  await becomeGuest(ana, "Ana");
  await ana.sees("No lists yet");
  await ana.follow("Create List");
  await ana.fill({ "List name": "Fridays" });
  await ana.press("Create List");
  const invite = await ana.page.locator(".tickets code").innerText();
  await ana.audit();
  await ana.follow(/Fridays/);
  await ana.sees("No movies yet");

  await ben.visit(`/movies/join?code=${invite.toLowerCase()}`);
  const recovery = await becomeGuest(ben, "Ben");
  await ben.press("Join");
  await ben.sees("Created by: Ana");
  await ben.follow(/Fridays/);
  await ben.isOn("Fridays");

  await ana.fill({ "Add or find a movie": "harbor" });
  await ana.search();
  await ana.sees("From TMDB");
  await ana.audit();
  await ana.page.getByRole("button", { name: /Add Harbor Lights/ }).click();
  await ana.sees("To watch (1)");
  await catchUp(ben);
  await expect(ben.page.getByAltText("Harbor Lights (1990) poster")).toHaveJSProperty("complete", true);

  await ben.press("Roll the Dice!");
  await expect(ben.page.locator(".winner strong")).toBeVisible();
  await catchUp(ana);
  await expect(ana.page.locator(".winner")).toContainText("Ben rolled");
  await ana.page.locator(".winner strong").click();
  const panel = ana.page.getByRole("region", { name: "Harbor Lights" });
  await expect(panel).toContainText("Added by Ana");
  await expect(panel.getByRole("link", { name: "Trailer" })).toHaveAttribute("href", "https://www.youtube.com/watch?v=trailer0");
  await ana.press("Watched It");
  await ana.sees("You have watched them all");
  await catchUp(ben);
  await ben.unfold("Watched (1)");
  await expect(ben.page.getByRole("img", { name: "Watched" })).toBeVisible();
  await ben.audit();

  await ana.follow("List settings");
  await ana.isOn("List settings");
  await ana.audit();
  await ana.press("Leave this list");
  await ana.press("Cancel");
  await expect(ana.page.getByRole("dialog")).toBeHidden();
  await ana.press("Leave this list");
  await ana.audit();
  await ana.press("Transfer and leave", ana.page.getByRole("dialog", { name: "Transfer Ownership" }));
  await ana.sees("No lists yet");

  await bensLaptop.visit("/movies/start");
  await bensLaptop.follow("Use a recovery code");
  await bensLaptop.fill({ "Recovery code": recovery.replaceAll("\n", " ") });
  await bensLaptop.press("Recover");
  expect(await saveCode(bensLaptop)).not.toEqual(recovery);
  await bensLaptop.sees(`Invite code: ${invite}`);
});

test("a visitor spins the reels, and they stop within five seconds", async ({ person }) => {
  const visitor = await person();
  await visitor.visit("/movies");
  await visitor.audit();
  await visitor.press("Roll the Dice!");
  const reels = visitor.page.locator(".turning");
  const ends = await reels.evaluate((machine) => machine.getAnimations({ subtree: true }).map((one) => Number(one.effect?.getComputedTiming().endTime)));
  expect(ends.length).toBeGreaterThanOrEqual(3);
  expect(Math.max(...ends)).toBeLessThan(5000);
  await expect(visitor.page.locator(".winner").getByRole("img", { name: /poster$/ })).toBeVisible();
  await expect(visitor.page.locator("#stage [aria-live]")).toContainText("The dice chose");

  await visitor.unfold("Genre Roll!");
  await visitor.fill({ "Genres or feelings": "purple" });
  await visitor.press("Roll these");
  await visitor.sees("No matches — showing full list");
  await expect(reels).toHaveCount(0);
  await visitor.follow("Privacy in Movies");
  await visitor.sees("International transfers");
  await visitor.audit();
});
