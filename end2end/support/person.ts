import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

/** Someone with a browser of their own. */
export class Person {
  private readonly expectedErrors: RegExp[] = [];

  constructor(
    readonly page: Page,
    readonly hasScript: boolean,
    readonly consoleErrors: string[],
  ) {}

  /** For a test that cuts the network or stops the server: requests fail, whichever happen to be under way. */
  expectsLostRequests(): void {
    this.expectedErrors.push(/net::ERR|status of 503/);
  }

  unexpectedErrors(): string[] {
    return this.consoleErrors.filter((error) => !this.expectedErrors.some((expected) => expected.test(error)));
  }

  async visit(path: string): Promise<void> {
    await this.page.goto(path);
    await this.settle();
  }

  /** Waits for the wasm to take over, so that what follows tests it and not the plain page. */
  async settle(): Promise<void> {
    if (this.hasScript) await this.page.locator("body[data-hydrated]").waitFor({ timeout: 60_000 });
  }

  /** Signs in to a demo account, such as `cast1`. */
  async signIn(name: string, path: string): Promise<void> {
    const data = { email: `${name}@example.com`, password: "callboard-demo" };
    expect((await this.page.request.post("/api/auth/login", { data })).status()).toBe(200);
    await this.visit(path);
  }

  async fill(fields: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(fields)) await this.field(label).fill(value);
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true }).filter({ visible: true });
  }

  async press(name: string, within: Locator = this.page.locator("main")): Promise<void> {
    await within.getByRole("button", { name, exact: true }).click();
  }

  async follow(name: string | RegExp, within: Locator = this.page.locator("main")): Promise<void> {
    await within.getByRole("link", { name }).click();
  }

  async unfold(label: string, within: Locator = this.page.locator("main")): Promise<void> {
    await within.locator("summary", { hasText: label }).click();
  }

  /** Applies a filter form, which does that by itself when there is JavaScript. */
  async search(): Promise<void> {
    if (!this.hasScript) await this.press("Search");
  }

  async sees(text: string | RegExp): Promise<void> {
    await expect(this.page.locator("main")).toContainText(text);
  }

  async isOn(heading: string | RegExp): Promise<void> {
    await expect(this.page.getByRole("heading", { level: 1 })).toHaveText(heading);
    await this.settle();
  }

  /** axe in light and dark, 7:1 contrast included, and no sideways scrolling. axe needs JavaScript. */
  async audit(): Promise<void> {
    if (!this.hasScript) return;
    const light = await new AxeBuilder({ page: this.page })
      .options({ rules: { "color-contrast-enhanced": { enabled: true }, "target-size": { enabled: false } } })
      .analyze();
    await this.page.emulateMedia({ colorScheme: "dark" });
    const dark = await new AxeBuilder({ page: this.page }).withRules(["color-contrast", "color-contrast-enhanced"]).analyze();
    await this.page.emulateMedia({ colorScheme: "light" });
    const found = [...light.violations, ...dark.violations].map((rule) => `${rule.id}: ${rule.nodes[0].html}`);
    expect(found, `axe on ${this.page.url()}`).toEqual([]);
    const width = await this.page.evaluate(() => document.documentElement.scrollWidth);
    expect(width, `width of ${this.page.url()}`).toBeLessThanOrEqual(this.page.viewportSize()?.width ?? 0);
  }
}

/** A date input's value, so many days from now. */
export function inDays(days: number): string {
  return new Date(Date.now() + days * 86_400_000).toLocaleDateString("en-CA", { timeZone: "America/New_York" });
}
