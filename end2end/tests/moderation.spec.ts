import { expect, test } from "../support/index.ts";

test("a flag goes from a member to a Leader's action @everywhere", async ({ person, site }) => {
  const [andre, leader] = [await person(), await person()];
  await leader.signIn("leader", "/moderation");
  await andre.signIn("cast2", "/board?q=river");
  await andre.page.locator("article", { hasText: "Maya R." }).getByRole("link").first().click();
  await andre.follow(/^Flag$/);
  await andre.isOn("Flag this post");
  await andre.field("Fake post").check();
  await andre.fill({ "Details (optional)": "She is not on that day" });
  await andre.audit();
  await andre.press("Send flag");
  await andre.sees("Flag sent.");
  await andre.visit("/");

  if (!leader.hasScript) await leader.page.reload();
  const [older, flag] = [leader.page.locator("article").first(), leader.page.locator("article", { hasText: "Fake post" })];
  await leader.unfold("Dismiss", older);
  await leader.press("Dismiss this flag", older);
  await expect(leader.page.locator("article")).toHaveCount(1);
  await leader.unfold("Take action", flag);
  await leader.field("Remove the post").check();
  await leader.fill({ "Note to them": "Post only your own shifts" });
  await leader.audit();
  await leader.press("Resolve");
  await leader.sees("No flags wait for you");
  expect((await site.mail.take("cast1@example.com", /removed your post/)).text).toContain("Post only your own shifts");

  await leader.visit("/archive?q=maya");
  await leader.sees("Removed by a Leader");
  await leader.audit();
  const [download] = await Promise.all([leader.page.waitForEvent("download"), leader.follow("Export CSV")]);
  expect(download.suggestedFilename()).toBe("archive.csv");
});

test("a suggestion goes from a member to approval @everywhere", async ({ person }) => {
  const [maya, leader] = [await person(), await person()];
  await maya.signIn("cast1", "/profile/proficiencies?q=popcorn wagon");
  await maya.field("Its property").selectOption({ label: "EPCOT" });
  await maya.press("Add location");
  await maya.field("Attractions").check();
  await maya.press("Add to my proficiencies");
  await maya.sees("awaiting review");

  await leader.signIn("leader", "/moderation");
  await leader.follow(/Suggestions to review\s*3/);
  await leader.isOn("Suggestions");
  await leader.audit();
  await leader.follow(/popcorn wagon/);
  await leader.fill({ Name: "Popcorn Wagon" });
  await leader.audit();
  await leader.press("Approve");
  await leader.sees("“Popcorn Wagon” is on the list.");

  await maya.visit("/profile/proficiencies");
  await maya.sees("Popcorn Wagon · Attractions");
  await expect(maya.page.locator("main")).not.toContainText("awaiting review");
});

test("an Admin promotes someone, imports places and makes an invite @everywhere", async ({ person }) => {
  const admin = await person();
  await admin.signIn("admin", "/admin");
  await admin.audit();
  await admin.follow(/People/);
  await admin.fill({ "Name or email": "cast3@" });
  await admin.search();
  await expect(admin.page.locator(".menu li")).toHaveCount(1);
  await admin.audit();
  await admin.follow(/Siobhán/);
  await admin.unfold("Change rank");
  await admin.field("New rank").selectOption("leader");
  await admin.audit();
  await admin.press("Set rank");
  await admin.sees("From Cast to Leader");

  await admin.visit("/admin/catalog");
  await admin.unfold("Import a CSV file");
  await admin.field("File").setInputFiles({ name: "places.csv", mimeType: "text/csv", buffer: Buffer.from("Property;Location\nSprings;Dock") });
  await admin.audit();
  await admin.press("Import");
  await admin.sees("Imported 2 new entries.");

  await admin.visit("/admin/invites");
  await admin.fill({ "Who it is for": "Break room" });
  await admin.press("Make an invite");
  await expect(admin.page.getByRole("img", { name: "QR code" })).toBeVisible();
  await admin.audit();
  for (const path of ["/admin/audit", "/admin/jobs", "/moderation/blocked"]) {
    await admin.visit(path);
    await admin.audit();
  }
});
