import { expect, test } from "../support/index.ts";

test("a forgotten password is reset, and the person lands where they were going @everywhere", async ({ person, site }) => {
  const maya = await person();
  await maya.visit("/login");
  await maya.fill({ Email: "cast1@example.com", Password: "not my password" });
  await maya.press("Sign in");
  await maya.sees("do not match");
  await maya.audit();
  await maya.follow("Forgot your password?");
  await maya.isOn("Reset your password");
  await maya.fill({ Email: "cast1@example.com" });
  await maya.press("Email me a link");
  await maya.isOn("Check your email");
  await maya.visit(await site.mail.link("cast1@example.com", /Reset your/));
  await maya.audit();
  await maya.fill({ "New password": "a newer password" });
  await maya.press("Change password");
  await maya.sees("Your password is changed.");

  await maya.visit("/profile");
  await maya.fill({ Email: "cast1@example.com", Password: "a newer password" });
  await maya.press("Sign in");
  await maya.isOn("Profile");
  await maya.fill({ "First name": "May", "Phone (optional)": "(407) 824-0123" });
  await maya.press("Save");
  await maya.sees("May R.");
  await expect(maya.field("Phone (optional)")).toHaveValue(/407.*824.*0123/);
  await maya.audit();
  await maya.press("Sign out");
  await maya.sees("You are signed out.");
});

test("the demo signs in with one tap, and its other pages are accessible", async ({ person }) => {
  const leader = await person();
  await leader.visit("/login");
  await leader.press("Leader");
  await leader.isOn("Today");
  for (const path of ["/", "/more", "/board/mine", "/board/new?kind=request", "/register/sent", "/terms", "/privacy"]) {
    await leader.visit(path);
    await leader.audit();
    await expect(leader.page.getByRole("contentinfo")).toContainText("Not affiliated with");
  }
  await leader.visit("/no-such-page");
  await leader.isOn("Nothing here");
  await leader.audit();
  expect(leader.consoleErrors.splice(0)).toEqual([expect.stringContaining("404")]);
});

test("an email change is confirmed from the new address, then takes a new sign-in @everywhere", async ({ person, site }) => {
  const maya = await person();
  await maya.signIn("cast1", "/profile");
  await maya.follow(/Account and security/);
  await maya.unfold("Change my email");
  await maya.fill({ "New email": "maya@disney.com", "Your password": "callboard-demo" });
  await maya.audit();
  await maya.press("Send the link");
  await maya.sees("a link is on its way");

  await maya.visit(await site.mail.link("maya@disney.com", /Confirm your new email/));
  await maya.audit();
  await maya.press("Change my email");
  await maya.isOn("Sign in");
  await maya.fill({ Email: "maya@disney.com", Password: "callboard-demo" });
  await maya.press("Sign in");
  await maya.isOn("Today");
  await maya.sees("CoPro");
});
