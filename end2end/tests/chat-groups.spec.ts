import { readFile } from "node:fs/promises";
import { enter, message, open, say } from "../support/chat.ts";
import { expect, test } from "../support/index.ts";

const HOUR = 60;
const DAY = 24 * HOUR;

test.use({ settings: { CALLBOARD_TEST_CLOCK: "true" } });

test("the Weekend East chat follows its shift", async ({ person, site }) => {
  const [leader, andre, maya] = [await enter(await person(), "leader"), await enter(await person(), "cast2"), await enter(await person(), "cast1")];
  await open(andre, "Weekend East");
  await say(andre, "The radios are charged");
  await andre.visit("/chat");

  // On any day of the week, this is past the end of the occurrence that Andre is on.
  await site.advance(10 * DAY);
  await andre.visit("/chat");
  await expect(andre.page.locator("main")).not.toContainText("Weekend East");
  await open(leader, "Weekend East");
  await say(leader, "Who has the van?");
  await leader.visit("/inbox");

  await maya.visit("/rosters");
  const shift = maya.page.locator("article", { hasText: "Weekend East" }).first();
  await shift.getByRole("button", { name: /^Join as/ }).first().click();
  await expect(shift).toContainText("You are on as");
  await open(maya, "Weekend East");
  await maya.sees("Waiting for a key.");
  await leader.visit("/chat");
  await expect(message(maya, "Who has the van?")).toBeVisible();
});

test("members read back 12 hours, and encryption admins 7 days", async ({ person, site }) => {
  const [leader, andre] = [await enter(await person(), "leader"), await enter(await person(), "cast2")];
  await leader.visit("/chat/new");
  await leader.follow("New group");
  await leader.fill({ Name: "Responders" });
  await leader.page.getByLabel("Crew role: Responder").check();
  await leader.unfold("Advanced");
  await leader.fill({ "Hours that messages are kept": "168", "Hours that members can read back": "169" });
  await leader.press("Save");
  await leader.sees("This cannot be longer than messages are kept.");
  await leader.audit();
  await leader.fill({ "Hours that members can read back": "12" });
  await leader.press("Save");
  await leader.isOn("Responders");
  await leader.fill({ "Add someone by name": "Tess" });
  await leader.page.getByRole("button", { name: "Add", exact: true }).first().click();
  await expect(leader.page.locator(".people")).toContainText("Tess");
  await leader.audit();
  await open(andre, "Responders");
  await say(andre, "Gate code changed");

  for (const [minutes, forAndre, forLeader] of [[11 * HOUR, 1, 1], [HOUR, 0, 1], [6 * DAY, 0, 1], [12 * HOUR, 0, 0]]) {
    await site.advance(minutes);
    for (const [reader, count] of [[andre, forAndre], [leader, forLeader]] as const) {
      await open(reader, "Responders");
      await reader.sees(count ? "Gate code changed" : "Nothing here yet.");
    }
  }
});

test("an export is refused with one approval and made with two of three", async ({ person }) => {
  const [leader, copro] = [await enter(await person(), "leader"), await enter(await person(), "copro")];
  await enter(await person(), "admin");
  const maya = await enter(await person(), "cast1");
  await open(maya, "Everyone");
  await say(maya, "For the record");

  await leader.visit(`${maya.page.url()}/details`);
  await leader.follow("Export");
  await leader.fill({ Reason: "An inquiry" });
  await leader.press("Ask for approval");
  await leader.press("Approve");
  await leader.sees("1 of 2");
  await expect(leader.page.getByRole("button", { name: "Export and download" })).toBeDisabled();
  const form = { id: maya.page.url().split("/").pop() };
  expect((await leader.page.request.post("/api/chat/release_export", { form })).status()).toBe(409);
  await leader.audit();

  await copro.visit("/inbox");
  await copro.page.getByText("asks to export Everyone").click();
  await copro.press("Approve");
  await leader.sees("2 of 2");
  const download = leader.page.waitForEvent("download");
  await leader.press("Export and download");
  expect(await readFile(await (await download).path(), "utf8")).toContain("Maya R.: For the record");
  await maya.sees("exported this chat, approved by");
});
