import { execSync } from "node:child_process";
import { defineConfig, devices } from "@playwright/test";

const executablePath: string = process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim();
const phone = { ...devices["Pixel 7"], viewport: { width: 375, height: 740 }, deviceScaleFactor: 2 };

// A test runs on a phone with JavaScript. Tagged @everywhere, it also runs without, and on a desktop.
export default defineConfig({
  testDir: "tests",
  timeout: 180_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: "list",
  use: {
    actionTimeout: 15_000,
    timezoneId: "America/Chicago",
    launchOptions: { executablePath, args: ["--disable-background-networking", "--disable-quic"] },
    screenshot: "only-on-failure",
  },
  projects: [
    { name: "phone", use: phone },
    { name: "phone-no-js", grep: /@everywhere/, use: { ...phone, javaScriptEnabled: false } },
    { name: "desktop", grep: /@everywhere/, use: { viewport: { width: 1280, height: 800 } } },
  ],
});
