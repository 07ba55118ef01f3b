import { expect, type Person, test } from "../support/index.ts";

async function openList(member: Person, name: string): Promise<void> {
  await member.signIn(name, "/movies");
  await member.follow(/After the late shift/);
  await member.isOn("After the late shift");
}

const tiles = (member: Person) => member.page.locator(".unwatched .tile");
const motions = (member: Person) =>
  member.page.locator(".throw").evaluate((stage) => stage.getAnimations({ subtree: true }).map((one) => (one as CSSAnimation).animationName));

test("the panel opens under its row, by keyboard too, and deleting takes two taps", async ({ person }) => {
  const maya = await person();
  await openList(maya, "cast1");
  const [first, second, third] = [0, 1, 2].map((index) => tiles(maya).nth(index));
  const panel = maya.page.locator("#panel");
  await first.press("Enter");
  await expect(panel).toBeFocused();
  await expect(first).toHaveAttribute("aria-expanded", "true");
  const [a, b, opened, c] = await Promise.all([first, second, panel, third].map((part) => part.evaluate((it: HTMLElement) => it.offsetTop)));
  expect(a === b && b < opened && opened < c).toBe(true);
  await maya.audit();
  await panel.press("Shift+Tab");
  await expect(panel.locator("summary")).toBeFocused();
  await maya.page.keyboard.press("Tab");
  await expect(panel.getByRole("link", { name: "Close" })).toBeFocused();
  await maya.page.keyboard.press("Escape");
  await expect(panel).toHaveCount(0);
  await expect(first).toBeFocused();

  await first.click();
  await maya.page.getByRole("heading", { level: 1 }).click();
  await expect(panel).toHaveCount(0);

  await first.click();
  const confirm = panel.getByRole("button", { name: "Click to confirm delete" });
  await maya.unfold("Delete");
  await expect(confirm).toBeFocused();
  await panel.getByRole("heading").click();
  await expect(confirm).toBeHidden();
  await maya.sees("To watch (27)");
  await maya.unfold("Delete");
  await confirm.click();
  await maya.sees("To watch (26)");

  await first.click();
  await maya.follow("Science Fiction", panel);
  await expect(maya.page.locator(".filtered [aria-live]")).toHaveText("Showing only Science Fiction.");
  await maya.follow("Compact");
  await expect(tiles(maya).last().locator("small")).toBeVisible();
  await expect(tiles(maya).filter({ hasNotText: "Science Fiction" })).toHaveCount(0);
  await maya.audit();
});

test("the grid grows as it scrolls, and stays live, with its panel open", async ({ person }) => {
  const [maya, andre] = [await person(), await person()];
  await openList(maya, "cast1");
  await expect(tiles(maya)).toHaveCount(12);
  await maya.page.getByRole("link", { name: "Show more" }).scrollIntoViewIfNeeded();
  await expect(tiles(maya)).toHaveCount(27);
  await tiles(maya).last().click();

  await openList(andre, "cast2");
  await andre.fill({ "Add or find a movie": "Casa" });
  await expect(andre.page.getByRole("region", { name: "In Your List" })).toContainText("Casablanca");
  await andre.unfold("Add by hand");
  await andre.fill({ Title: "Casa de Papel", Year: "2020" });
  await andre.field("Crime").check();
  await andre.audit();
  await andre.press("Add to the list");
  await expect(tiles(maya)).toHaveCount(28);
  await expect(tiles(maya).first()).toContainText("Casa de Papel");
  await expect(maya.page.getByRole("region", { name: "Casablanca" })).toBeFocused();
});

test("a roll scatters for everyone watching, and only fades for someone who asks for less motion", async ({ person }) => {
  const [maya, andre] = [await person(), await person()];
  await andre.page.emulateMedia({ reducedMotion: "reduce" });
  await openList(maya, "cast1");
  await openList(andre, "cast2");
  await andre.unfold("Genre Roll!");
  await andre.fill({ "Genres or feelings": "classic, scared" });
  await andre.press("Roll these");
  expect(await motions(maya)).toContain("scatter");
  expect((await motions(andre)).filter((name) => name !== "fade")).toEqual([]);
  const chosen = await andre.page.locator(".winner strong").innerText();
  await expect(maya.page.locator(".winner strong")).toHaveText(chosen);
  await maya.press("Roll again");
  await expect(andre.page.locator(".winner")).toContainText(/Maya .* rolled.*\(19\d\d\).*(Horror|Thriller|Mystery)/);
  await andre.audit();

  await andre.follow(/^Movies$/);
  await andre.isOn("Movie Dice");
  await andre.press("Roll the Dice!");
  await expect(andre.page.locator("div.winner")).toContainText("The dice chose");
  await expect(andre.page).toHaveURL(/\/movies$/);
});

test("a watchlist is imported and exported @everywhere", async ({ person }) => {
  const maya = await person();
  await openList(maya, "cast1");
  await maya.follow("CSV import and export");
  await maya.field("CSV file").setInputFiles({ name: "watchlist.csv", mimeType: "text/csv", buffer: Buffer.from("Name;Year\r\nLéon;1994\r\n", "latin1") });
  await maya.audit();
  const downloading = maya.page.waitForEvent("download");
  await maya.follow("Download this list as CSV");
  expect((await downloading).suggestedFilename()).toBe("watchlist.csv");
  await maya.press("Import");
  await expect(tiles(maya).first()).toContainText("Léon");
});

test("offline, a visited list can be read but not changed, until its reader signs out", async ({ person, site }) => {
  const maya = await person();
  const kept = () => maya.page.evaluate(async () => ((await caches.has("movies-member")) ? (await (await caches.open("movies-member")).keys()).length : 0));
  await openList(maya, "cast1");
  const list = maya.page.url();
  await expect.poll(kept).toBe(2);
  await maya.visit("/more");
  await maya.press("Sign out");
  await maya.sees("You are signed out.");
  await expect.poll(kept).toBe(0);

  await maya.signIn("cast1", list);
  await expect.poll(kept).toBe(2);
  const roll = maya.page.getByRole("button", { name: "Roll the Dice!" });
  maya.expectsLostRequests();
  await maya.page.context().setOffline(true);
  await expect(maya.page.locator("#offline")).toContainText("changes and rolls are off");
  await expect(roll).toBeDisabled();
  await tiles(maya).first().click();
  await expect(maya.page.getByRole("button", { name: "Watched It" })).toBeDisabled();
  await maya.page.context().setOffline(false);
  await expect(roll).toBeEnabled();

  await site.stop();
  await maya.page.goto("/movies");
  await maya.follow("After the late shift");
  await maya.sees("Casablanca");
  await maya.sees("need a connection, so they are off");
  await maya.audit();
});
