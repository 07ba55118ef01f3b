import { expect, inDays, test } from "../support/index.ts";

const identity = { HubID: "ABCDE123", PERNER: "01234567" };

async function register(who, first, last, email, answers = identity) {
  await who.fill({ "First name": first, "Last name": last, Email: email, Password: "a long password", ...answers });
  await who.page.getByLabel("I agree").check();
  await who.press("Create account");
}

async function verify(who, site, email) {
  await who.isOn("Check your email");
  await who.visit(await site.mail.link(email, /Confirm your email/));
  await who.press("Confirm my email");
  await who.isOn("Where do you work?");
}

async function pickAttractions(who) {
  await who.isOn("Émile's Boathouse");
  await who.page.getByLabel("Attractions").check();
  await who.press("Add to my proficiencies");
  await who.follow("Go to my board");
  await who.isOn("Board");
}

test("two people register, one posts a shift, and the other finds it and replies @everywhere", async ({ person, site }) => {
  const [siobhan, zoe] = [await person(), await person()];

  await siobhan.visit("/");
  await siobhan.audit();
  await siobhan.follow("Create an account");
  await siobhan.isOn("Create your account");
  if (siobhan.hasScript) await expect(siobhan.page.getByRole("button", { name: "Create account" })).toBeDisabled();
  await register(siobhan, "Siobhán", "D'Arcy", "siobhan@example.org", { HubID: "ABC", PERNER: "01234567" });
  await siobhan.sees("HubID or PERNER or both are not correct");
  await expect(siobhan.field("Last name")).toHaveValue("D'Arcy");
  await expect(siobhan.field("PERNER")).toHaveValue("");
  await siobhan.audit();
  await siobhan.fill(identity);
  await siobhan.press("Create account");
  await verify(siobhan, site, "siobhan@example.org");
  await siobhan.audit();
  await siobhan.unfold("My location is not listed");
  await siobhan.field("Its property").selectOption({ label: "Resorts" });
  await siobhan.fill({ "Its name": "Émile's Boathouse" });
  await siobhan.press("Add location");
  await pickAttractions(siobhan);
  await siobhan.sees("No offers");

  await zoe.visit("/register");
  await register(zoe, "Zoë", "O’Hara", "zoe@example.org");
  await verify(zoe, site, "zoe@example.org");
  await zoe.fill({ "Find a location": "emile’s" });
  await zoe.search();
  await expect(zoe.page.locator(".menu li")).toHaveCount(1);
  await zoe.follow("Émile's Boathouse");
  await pickAttractions(zoe);

  await siobhan.follow("Post a shift");
  await siobhan.fill({ Date: inDays(3), Start: "20:00", End: "02:00", "Shift title": "Closer", "Comments (optional)": "Exam next day" });
  await siobhan.press("Post");
  await siobhan.sees("Choose trade, giveaway or both.");
  await expect(siobhan.field("Comments (optional)")).toHaveValue("Exam next day");
  await siobhan.audit();
  await siobhan.field("Giveaway").check();
  await siobhan.press("Post");
  await siobhan.isOn("Closer");

  if (!zoe.hasScript) await zoe.page.reload();
  await expect(zoe.page.locator("article")).toContainText(["Siobhán D."]);
  await zoe.audit();
  await zoe.follow("8:00 PM to 2:00 AM (next day)");
  await zoe.fill({ "Your reply": "I can take it!" });
  await zoe.press("Send reply");
  await zoe.sees("Reply sent.");
  await expect(zoe.field("Your reply")).toHaveValue("");
  await zoe.audit();

  expect((await site.mail.take("siobhan@example.org", /Zoë O\. replied/)).text).toContain("I can take it!");
  if (!siobhan.hasScript) await siobhan.page.reload();
  await siobhan.sees("I can take it!");
  await siobhan.follow(/Inbox\s*1/, siobhan.page.getByRole("navigation", { name: "Main" }));
  await siobhan.isOn("Inbox");
  await siobhan.audit();
  await siobhan.page.getByRole("button", { name: "Zoë O. replied" }).click();

  await siobhan.follow("Edit");
  await siobhan.isOn("Edit your post");
  await expect(siobhan.field("Comments (optional)")).toHaveValue("Exam next day");
  await siobhan.fill({ "Shift title": "Late closer" });
  await siobhan.press("Save");
  await siobhan.isOn("Late closer");
  await siobhan.unfold("Deactivate");
  await siobhan.press("Take it off the board");
  await siobhan.sees("Deactivated");
  await zoe.visit("/board");
  await zoe.sees("No offers");
});

test("filters, tabs and pages live in the URL @everywhere", async ({ person }) => {
  const maya = await person();
  const articles = maya.page.locator("article");
  await maya.signIn("cast1", "/board");
  await expect(articles).toHaveCount(30);
  const first = await articles.first().getByRole("link").getAttribute("href");
  await maya.follow("Next page");
  await expect(articles.first().getByRole("link")).not.toHaveAttribute("href", first);

  await maya.unfold("Filters");
  await maya.field("Kind").selectOption("overtime");
  await maya.search();
  await expect(maya.page).toHaveURL(/kind=overtime/);
  await expect(articles.filter({ hasNotText: "Overtime Approved" })).toHaveCount(0);
  await expect(articles.first()).toBeVisible();
  await maya.audit();
  await maya.fill({ Keyword: "no such shift" });
  await maya.search();
  await maya.follow("Show everything");
  await expect(articles).toHaveCount(30);
  await expect(maya.field("Keyword")).toHaveValue("");

  await maya.follow("Requests");
  await expect(articles.first()).toContainText("Looking for");
  await maya.follow("Ask for a shift");
  await maya.fill({ Date: inDays(40) });
  await maya.page.getByLabel("Evening").check();
  await maya.press("Post");
  await maya.isOn(/Looking for/);
});

test("an overlap is a warning that can be confirmed @everywhere", async ({ person }) => {
  const maya = await person();
  await maya.signIn("cast1", "/");
  for (const [title, start, end] of [["First", "10:00", "18:00"], ["Second", "14:00", "20:00"]]) {
    await maya.visit("/board/new");
    await maya.fill({ Date: inDays(40), Start: start, End: end, "Shift title": title });
    await maya.press("Post");
    await maya.sees("First");
  }
  await maya.sees("This overlaps your post “First”");
  await maya.audit();
  await maya.press("Post anyway");
  await maya.isOn("Second");
});

test("a live update leaves a half-written reply alone", async ({ person }) => {
  const [andre, luis] = [await person(), await person()];
  await andre.signIn("cast2", "/board?q=river");
  await andre.page.locator("article a").first().click();
  await andre.fill({ "Your reply": "Half a thou" });
  await luis.signIn("cast4", andre.page.url());
  await luis.fill({ "Your reply": "<b>Me first</b>" });
  await luis.press("Send reply");
  await andre.sees("<b>Me first</b>");
  await expect(andre.field("Your reply")).toHaveValue("Half a thou");
  await expect(andre.field("Your reply")).toBeFocused();
});
