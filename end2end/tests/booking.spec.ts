import { expect, inDays, test } from "../support/index.ts";

test("a visitor books, another waits, and a cancellation promotes them @everywhere", async ({ person, site }) => {
  const [admin, maya, andre] = [await person(), await person(), await person()];
  await admin.signIn("admin", "/booking/events");
  await admin.follow("Add a slot");
  await admin.fill({ Title: "Uniform fitting", Date: inDays(2), Start: "15:30", Places: "1" });
  await admin.press("Save");
  await admin.sees("ends by 4:00 PM");
  await admin.audit();
  await admin.field("Length").selectOption("30");
  await admin.press("Save");
  await admin.isOn("Uniform fitting");

  await maya.visit("/booking");
  if (maya.hasScript) await maya.sees("your time");
  await maya.audit();
  await maya.follow(/Uniform fitting/);
  await maya.isOn("Sign in");
  await maya.fill({ Email: "member50@example.com", Password: "callboard-demo" });
  await maya.press("Sign in");
  await maya.isOn("Uniform fitting");
  await andre.signIn("member51", "/booking");
  await maya.audit();
  await maya.press("Confirm booking");
  await maya.sees("You are booked.");
  await site.mail.take("member50@example.com", /Booking Confirmed - Uniform fitting/);

  if (!andre.hasScript) await andre.page.reload();
  await andre.follow(/Uniform fitting\s*1\/1 Fully booked/);
  await andre.press("Join the waitlist");
  await andre.sees("number 1 on the waitlist");

  await maya.visit("/booking/mine");
  await maya.audit();
  await maya.follow(/Uniform fitting/);
  await maya.unfold("Cancel");
  await maya.press("Give up my place");
  await site.mail.take("member51@example.com", /Booking Confirmed/);
  if (!andre.hasScript) await andre.page.reload();
  await andre.sees("You are booked.");
  await admin.visit(admin.page.url());
  await admin.sees("member51@example.com");
  await admin.audit();
});

test("an Admin previews a weekly pattern and makes its slots @everywhere", async ({ person }) => {
  const admin = await person();
  await admin.signIn("admin", "/booking/events/many");
  await admin.field("Tue").check();
  await admin.fill({ Title: "Clinic", From: inDays(20), To: inDays(33), "Last end": "12:00" });
  if (!admin.hasScript) await admin.press("Preview");
  await admin.sees("Create these 4 slots");
  await admin.audit();
  await admin.press("Create these 4 slots");
  await admin.sees("Made 4 slots.");
  for (const path of ["/booking/events?view=week", "/profile/tokens"]) {
    await admin.visit(path);
    await admin.audit();
  }
});

test("a ticket is raised, answered, moved by keyboard and deleted @everywhere", async ({ person }) => {
  const [andre, admin] = [await person(), await person()];
  await andre.signIn("cast2", "/tickets");
  await andre.follow("New ticket");
  await andre.fill({ Title: "Radio is dead", "What do you need?": "A new battery" });
  await andre.audit();
  await andre.press("Save");
  await andre.isOn("Radio is dead");

  await admin.signIn("admin", "/tickets?q=radio");
  await admin.audit();
  await admin.follow("Radio is dead");
  await admin.fill({ "Add a comment": "Which radio?" });
  await admin.press("Comment");
  await admin.sees("Comment added.");
  if (!andre.hasScript) await andre.page.reload();
  await andre.unfold("Reply");
  await andre.fill({ "Your reply": "Number 7" });
  await andre.press("Send reply");
  await expect(andre.page.locator("article")).toContainText(/Which radio\?.*Number 7/);
  await andre.audit();

  await admin.visit("/tickets?view=board&q=radio");
  await admin.page.getByRole("link", { name: "Radio is dead" }).focus();
  for (const key of ["Tab", "Enter", "Tab", "Tab", "Tab", "Enter"]) await admin.page.keyboard.press(key);
  await expect(admin.page.locator("section", { hasText: /^Done/ }).getByRole("link", { name: "Radio is dead" })).toBeFocused();
  await admin.audit();

  await andre.unfold("Delete");
  await andre.press("Delete this ticket");
  await andre.sees("No tickets");
  expect(andre.consoleErrors.splice(0).filter((error) => !error.includes("404"))).toEqual([]);
});
