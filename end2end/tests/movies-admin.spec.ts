import { createHmac } from "node:crypto";
import { test } from "../support/index.ts";

// The secret is twenty zero bytes.
test.use({ settings: { MASTER_ADMIN_USERNAME: "boss", MASTER_ADMIN_TOTP_SECRET: "A".repeat(32) } });

/** RFC 6238, as an authenticator app does it. */
function authenticatorCode(): string {
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000)));
  const digest = createHmac("sha1", Buffer.alloc(20)).update(step).digest();
  return String((digest.readUInt32BE(digest[19] & 15) & 0x7fffffff) % 1_000_000).padStart(6, "0");
}

test("the master admin signs in, finds a list and deletes it", async ({ person }) => {
  const boss = await person();
  await boss.visit("/movies/admin");
  await boss.audit();
  await boss.fill({ Username: "boss", "Authenticator code": authenticatorCode() });
  await boss.press("Sign in");
  await boss.sees("After the late shift");
  await boss.settle();
  await boss.fill({ "Name or id": "matinee" });
  await boss.page.getByText("After the late shift").waitFor({ state: "detached" });
  await boss.audit();
  await boss.follow(/Sunday matinee/);
  await boss.unfold("Delete");
  await boss.audit();
  await boss.press("Delete for good");
  await boss.sees("Sunday matinee is deleted.");
});

test("a guest deletes their own data", async ({ person }) => {
  const ana = await person();
  await ana.visit("/movies/me");
  await ana.fill({ "Your name": "Ana" });
  await ana.press("Continue");
  await ana.isOn("Save your recovery code");
  await ana.press("I have saved it");
  await ana.unfold("Delete my movie data");
  await ana.audit();
  await ana.press("Delete it all");
  await ana.sees("Login / Get Started");
});
