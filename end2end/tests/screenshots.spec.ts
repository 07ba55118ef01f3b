import { spawnSync } from "node:child_process";
import { test, expect } from "@playwright/test";

// Renders made-up schedules as apps lay them out, and reads each screenshot with `callboard schedule`.
// SCREENSHOT_SEED draws other shifts, which is how the accuracy in docs/importing.md is measured.
const seed = Number(process.env.SCREENSHOT_SEED ?? 1);
const places = ["Front Desk", "Harbor Cafe", "Stock Room", "North Gate", "Box Office", "Kitchen"];

type Shift = { start: Date; end: Date; place: string };

function week(seed: number): Shift[] {
  let state = seed * 7919;
  const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
  let day = 8 + below(90);
  return Array.from({ length: 5 }, () => {
    day += 1 + below(2);
    const start = Date.UTC(2027, 0, day, 5, 15 * below(72));
    const end = start + (16 + below(24)) * 15 * 60_000;
    return { start: new Date(start), end: new Date(end), place: places[below(places.length)] };
  });
}

const spell = (moment: Date, parts: Intl.DateTimeFormatOptions, locale = "en-US") =>
  moment.toLocaleString(locale, { ...parts, timeZone: "UTC" });
const time12 = (moment: Date) => spell(moment, { hour: "numeric", minute: "2-digit" });
const time24 = (moment: Date) => moment.toISOString().slice(11, 16);
const shortDay = (moment: Date) => spell(moment, { weekday: "short", month: "short", day: "numeric" });
const longDay = (moment: Date) => spell(moment, { weekday: "long", month: "long", day: "numeric" }, "en-GB");
const each = (shifts: Shift[], html: (shift: Shift) => string) => shifts.map(html).join("");

const layouts: Record<string, { width: number; scale: number; html: (shifts: Shift[]) => string }> = {
  cards: {
    width: 375,
    scale: 3,
    html: (shifts) =>
      `<header><div>9:41<span>5G 87%</span></div>My schedule</header>` +
      each(
        shifts,
        ({ start, end, place }) =>
          `<section><b>${shortDay(start)}</b><p>${time12(start)} – ${time12(end)}</p><small>${place}</small></section>`,
      ),
  },
  agenda: {
    width: 375,
    scale: 2,
    html: (shifts) =>
      each(
        shifts,
        ({ start, end, place }) =>
          `<h4>${longDay(start)}</h4><div><span>${time24(start)} - ${time24(end)}</span><small>${place}</small></div>`,
      ),
  },
  badges: {
    width: 375,
    scale: 3,
    html: (shifts) =>
      `<header>${spell(shifts[0].start, { month: "long", year: "numeric" })}</header>` +
      each(shifts, ({ start, end, place }) => {
        const badge = `<aside>${spell(start, { weekday: "short" }).toUpperCase()}<br><b>${start.getUTCDate()}</b></aside>`;
        return `<section>${badge}${time12(start)} - ${time12(end)}<br><small>${place}</small></section>`;
      }),
  },
  note: {
    width: 375,
    scale: 2,
    html: (shifts) => {
      const brief = (moment: Date) => time12(moment).replace(/:00|\s/g, "").toLowerCase();
      const line = ({ start, end }: Shift) => `<p>${shortDay(start)} ${brief(start)}-${brief(end)}</p>`;
      return `<article><h2>Next week</h2>${each(shifts, line)}</article>`;
    },
  },
  table: {
    width: 800,
    scale: 1,
    html: (shifts) =>
      `<table><tr><th>Date<th>Start<th>End<th>Location</tr>${each(
        shifts,
        ({ start, end, place }) =>
          `<tr><td>${spell(start, { dateStyle: "medium" })}<td>${time12(start)}<td>${time12(end)}<td>${place}</tr>`,
      )}</table>`,
  },
};

const style = `
  :root { color-scheme: light dark }
  body { margin: 0; font: 16px/1.4 sans-serif; color: light-dark(#1c1c1e, #eee); background: light-dark(#f2f2f7, #000) }
  header { padding: 14px; font-size: 20px; color: white; background: #14635f }
  section { margin: 12px; padding: 12px; border-radius: 12px; background: light-dark(white, #1c1c1e) }
  p, h4 { margin: 4px 0 }
  small, h4 { font-size: 14px; color: light-dark(#636366, #98989f) }
  h4, div, article { padding: 10px 16px }
  div { display: flex; justify-content: space-between; border-bottom: 1px solid #8884 }
  aside { float: left; width: 48px; margin-right: 16px; text-align: center }
  article { font-family: serif }
  table { margin: 20px; width: 720px; font-size: 14px; border-collapse: collapse }
  th, td { padding: 8px; text-align: left; border: 1px solid #8886 }`;

for (const [index, [name, { width, scale, html }]] of Object.entries(layouts).entries()) {
  for (const colorScheme of ["light", "dark"] as const) {
    test.describe(() => {
      test.use({ colorScheme, viewport: { width, height: 740 }, deviceScaleFactor: scale, isMobile: false });

      test(`a ${colorScheme} screenshot of the ${name} layout imports`, async ({ page }, info) => {
        const shifts = week(seed * 10 + index);
        const path = info.outputPath("schedule.png");
        await page.setContent(`<!doctype html><style>${style}</style>${html(shifts)}`);
        await page.screenshot({ path });

        const flags = ["--zone", "UTC", "--today", "2027-01-07"];
        const run = spawnSync(process.env.CALLBOARD_BIN!, ["schedule", path, ...flags], { encoding: "utf8" });
        const stamp = (moment: Date) => moment.toISOString().replace(".000", "");
        const line = ({ start, end, place }: Shift) =>
          `${stamp(start)}\t${stamp(end)}\t${name === "note" ? "" : place}\n`;
        expect(run.stdout, run.stderr).toBe(each(shifts, line));
      });
    });
  }
}
