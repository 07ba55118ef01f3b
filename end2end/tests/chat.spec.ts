import { choose, enter, message, open, say, startDirect } from "../support/chat.ts";
import { expect, test } from "../support/index.ts";

test.use({ serviceWorkers: "block" });

test("two people talk, and no request carries their words", async ({ person }) => {
  const [maya, andre] = [await person(), await person()];
  const requests = [];
  for (const one of [maya, andre]) one.page.on("request", (request) => requests.push(`${request.url()} ${request.postData()}`));
  const published = andre.page.waitForResponse("**/api/chat/publish", { timeout: 60_000 });
  await andre.signIn("cast2", "/board");
  const chatCode = () => requests.filter((request) => /chat[^/]*\.wasm/.test(request));
  expect(chatCode()).toEqual([]);
  await published;
  expect(chatCode()).not.toEqual([]);
  await andre.page.goto("about:blank");

  await enter(maya, "cast1");
  await startDirect(maya, "Andre B.");
  await say(maya, "Bring the marmalade");
  await andre.visit("/chat");
  await expect(andre.page.locator("main").getByRole("link", { name: "Maya R." }).locator(".count")).toHaveText("1");
  await andre.audit();
  await andre.follow("Maya R.");
  await maya.fill({ Message: "Half written" });
  await choose(andre, "Bring the marmalade", "Reply");
  await say(andre, "Which marmalade?");
  await expect(message(maya, "Which marmalade?")).toContainText("Bring the marmalade");
  await expect(maya.field("Message")).toHaveValue("Half written");

  await choose(maya, "Bring the marmalade", "Edit");
  await say(maya, "The lime marmalade");
  await choose(andre, "The lime marmalade", "👍");
  await expect(message(maya, "The lime marmalade")).toContainText("👍 1");
  await choose(andre, "Which marmalade?", "Delete");
  await andre.audit();
  await andre.press("Delete this message");
  await maya.sees("This message was deleted.");
  expect(requests.filter((request) => request.includes("marmalade"))).toEqual([]);

  await choose(andre, "The lime marmalade", "Report");
  await andre.sees("Moderators will see the text of this one message");
  await andre.press("Show it to moderators");
  await expect(andre.page.locator("body")).toContainText("Reported.");
  const leader = await person();
  await leader.signIn("leader", "/chat/reports");
  await leader.sees("The lime marmalade");
  await leader.audit();
});

test("a send whose answer is lost is kept and arrives once, and tampering shows", async ({ person }) => {
  const maya = await enter(await person(), "cast1");
  await startDirect(maya, "Andre B.");
  await maya.page.route("**/api/chat/send", (route) => route.fulfill({ body: "A captive portal" }));
  await maya.fill({ Message: "On my way" });
  await maya.press("Send");
  await maya.sees("Not sent yet");
  await maya.page.unrouteAll();
  await maya.page.route("**/api/chat/send", (route) => route.fetch().then(() => route.fulfill({ body: "Cut off" })), { times: 1 });
  await maya.page.reload();
  await say(maya, "Here now");
  await expect(maya.page.locator(".message .text")).toHaveText(["On my way", "Here now"]);

  await maya.page.route("**/api/chat/room", async (route) => {
    const json = await (await route.fetch()).json();
    json.transcript.messages[0].body = json.transcript.messages[1].body;
    await route.fulfill({ json });
  });
  await open(maya, "Andre B.");
  await expect(maya.page.locator(".message .text")).toHaveText([/^Rejected/, "Here now"]);
  await maya.page.unrouteAll({ behavior: "wait" });
});

test("another device joins by approval or recovery key, or starts afresh", async ({ person }) => {
  const [phone, andre] = [await enter(await person(), "cast1"), await enter(await person(), "cast2")];
  await phone.press("Make a recovery key");
  const recoveryKey = await phone.page.locator(".digits").innerText();
  await startDirect(phone, "Andre B.");
  await say(phone, "From the phone");
  await open(andre, "Maya R.");
  await andre.sees("From the phone");
  const chat = phone.page.url();

  const tablet = await person();
  await tablet.signIn("cast1", chat);
  await tablet.press("Ask my other device");
  await phone.sees(await tablet.page.locator(".digits").innerText());
  await tablet.audit();
  await phone.press("Approve");
  await tablet.sees("From the phone");
  await say(tablet, "From the tablet");
  await phone.sees("From the tablet");

  const laptop = await person();
  await laptop.signIn("cast1", chat);
  await laptop.unfold("Use a recovery key");
  await laptop.fill({ "Recovery key": "1234" });
  await laptop.press("Unlock");
  await expect(laptop.page.locator("body")).toContainText("That is not your recovery key.");
  await laptop.fill({ "Recovery key": recoveryKey.toLowerCase() });
  await laptop.press("Unlock");
  await laptop.sees("From the tablet");

  const last = await person();
  await last.signIn("cast1", chat);
  await last.unfold("I have lost my keys");
  await last.press("Start afresh");
  await last.sees("The key to this message is gone.");
  await say(last, "New phone");
  await phone.sees("Unlock your chats on this device");
  await andre.sees("Maya R. has a new key.");
  await expect(message(andre, "New phone")).toContainText("a key you have not accepted");
  await andre.audit();
  await andre.press("Accept the new key");
  await expect(message(andre, "New phone")).not.toContainText("a key you have not accepted");

  for (const one of [andre, last]) await one.follow("Details");
  await andre.unfold("Maya R.");
  await last.unfold("Andre B.");
  await andre.sees(await last.page.locator(".digits").innerText());
  await andre.audit();
});
