import { expect, inDays, test } from "../support/index.ts";

test("a coordinator describes a shift, a volunteer joins, and the rest is filled @everywhere", async ({ person }) => {
  const [leader, maya] = [await person(), await person()];
  await leader.signIn("leader", "/rosters/crew");
  await leader.unfold("New tag");
  await leader.fill({ Name: "French", Category: "Language" });
  await leader.audit();
  await leader.press("Save");
  await leader.isOn("French");
  await leader.page.getByLabel("Andre B.").first().check();
  await leader.audit();
  await leader.press("Give it to them");
  await leader.sees("Changed for 1 person.");

  await leader.visit("/rosters/new");
  await leader.fill({ Title: "Night watch", Date: inDays(30), Start: "16:00", End: "04:00" });
  await leader.field("Repeats").selectOption("weekly");
  const position = (number) => leader.page.locator("details", { hasText: `Position ${number}` });
  await position(1).getByLabel("Name").fill("Driver");
  await position(1).getByLabel("Equipment: Car").check();
  await position(1).getByLabel("From (optional)").fill("20:00");
  await position(1).getByLabel("Until (optional)").fill("06:00");
  await leader.unfold("Position 2");
  await position(2).getByLabel("Name").fill("Helper");
  await leader.page.getByRole("group", { name: "Someone on the shift" }).getByLabel("Language: French").check();
  await leader.press("Save shift");
  await expect(position(1)).toContainText("inside the shift");
  await expect(position(2).getByLabel("Name")).toHaveValue("Helper");
  await leader.audit();
  await position(1).getByLabel("Until (optional)").fill("02:00");
  await leader.press("Save shift");
  await leader.sees("Needs 1 Driver, 1 Helper and someone who speaks French");

  await maya.signIn("cast1", "/rosters");
  await maya.audit();
  const card = maya.page.locator("article", { hasText: "Night watch" }).first();
  await maya.press("Join as Driver", card);
  await expect(card).toContainText("You are on as Driver");
  await maya.visit(`/schedule?date=${inDays(30)}`);
  await maya.sees("Night watch · Driver");

  if (!leader.hasScript) await leader.page.reload();
  await leader.sees("Needs 1 Helper and someone who speaks French");
  await leader.audit();
  const shift = leader.page.url();
  await leader.follow("Find people", leader.page.getByRole("region", { name: "Helper" }));
  await expect(leader.page.locator("main li").first()).toContainText("covers French");
  await leader.audit();
  await leader.visit(shift);
  await leader.follow("Fill this shift");
  await leader.sees("Helper: Andre B.");
  await leader.audit();
  await leader.press("Go ahead");
  await expect(leader.page.locator(".status")).toHaveText("Fully staffed");
  for (const path of ["/rosters?view=week", "/rosters/sheet"]) {
    await leader.visit(path);
    await leader.audit();
  }
});
