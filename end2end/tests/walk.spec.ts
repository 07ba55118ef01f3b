import { expect, type Person, test } from "../support/index.ts";

const MOST_TABS = 70;

/** A link without its ids and its query's values, so that one page of each kind is walked. */
const kindOf = (link: string) => link.replace(/[0-9a-f-]{36}|\b\d+\b|[A-Z]+-[A-Z]+/g, "*").replace(/=[^&]*\d[^&]*/g, "=");

/** Follows every kind of link from the front page. Gives the pages, and notes links that lead nowhere. */
async function crawl(who: Person, starts: string[], faults: string[]) {
  const [links, pages] = [new Map(starts.map((start) => [start, start])), new Map<string, string>()];
  for (const [kind, link] of links) {
    const answer = await who.page.request.get(link, { headers: { accept: "text/html" } });
    if (!answer.ok()) faults.push(`${link} answers ${answer.status()}`);
    if (!answer.ok() || !answer.headers()["content-type"].startsWith("text/html") || !answer.url().endsWith(link)) continue;
    const path = kind.split("?")[0];
    if (link.includes("?") && [...pages.keys()].filter((seen) => seen.startsWith(`${path}?`)).length >= 4) continue;
    pages.set(kind, link);
    for (const [, href] of (await answer.text()).matchAll(/<a [^>]*href="(\/[^"#]*)/g)) {
      const next = href.replaceAll("&amp;", "&");
      if (!links.has(kindOf(next)) && !next.startsWith("/demo")) links.set(kindOf(next), next);
    }
  }
  return pages;
}

/** Runs in the page: what is wrong with the control that has the focus, or null once it has left the page. */
function inspectFocus(): string[] | null {
  const control = document.activeElement;
  if (!control || control === document.body) return null;
  const [box, style] = [control.getClientRects()[0], getComputedStyle(control)];
  const above = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
  const stretched = getComputedStyle(control, "::after").position === "absolute";
  const target = (control.closest("label") ?? control).getBoundingClientRect();
  const faults = {
    "shows no focus": style.outlineStyle === "none" && !stretched && !control.matches("[type=date], [type=time], [type=datetime-local]"),
    "is covered": box.height < innerHeight / 2 && !control.contains(above) && !above?.contains(control),
    "is under 44 px": target.height < 43.5 && !stretched && style.display !== "inline" && control.role !== "region",
  };
  return Object.entries(faults).flatMap(([fault, found]) => (found ? [`${control.outerHTML.slice(0, 90)} ${fault}`] : []));
}

async function tabThrough(who: Person, link: string, faults: string[]) {
  await who.visit(link);
  if (await who.page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) faults.push(`${link} scrolls sideways`);
  if ((await who.page.locator("h1").count()) !== 1) faults.push(`${link} needs one heading`);
  if (process.env.WALK_PICTURES) await who.page.screenshot({ path: `${process.env.WALK_PICTURES}/${test.info().title.split(" ")[1]}-${Date.now()}${kindOf(link).replace(/\W+/g, "-")}.png`, scale: "css" });
  for (let presses = 0; presses < MOST_TABS; presses++) {
    await who.page.keyboard.press("Tab");
    const found = await who.page.evaluate(inspectFocus);
    if (!found) break;
    faults.push(...found.map((fault) => `${link}: ${fault}`));
  }
}

async function startAList(guest: Person) {
  await guest.visit("/movies/start");
  await guest.fill({ "Your name": "Ana" });
  await guest.press("Continue");
  await guest.press("I have saved it");
  await guest.follow("Create List");
  await guest.fill({ "List name": "Friday nights" });
  await guest.press("Create List");
  await guest.sees("Friday nights");
}

for (const profile of ["wdwshiftx", "community"]) {
  test.describe(() => {
    test.use({ settings: { CALLBOARD_PROFILE: profile } });

    test(`on ${profile} no link of any rank is dead, and every page suits a thumb and a keyboard`, async ({ person }) => {
      test.setTimeout(900_000);
      const [walked, faults] = [new Set<string>(), [] as string[]];
      for (const name of ["visitor", "guest", "cast1", "leader", "admin"]) {
        const who = await person();
        const isMember = !["visitor", "guest"].includes(name);
        if (isMember) await who.signIn(name, "/");
        if (name === "guest") await startAList(who);
        for (const [kind, link] of await crawl(who, ["/", "/movies"], faults)) {
          const page = `${isMember} ${kind}`;
          if (!walked.has(page)) await tabThrough(who, link, faults);
          walked.add(page);
        }
      }
      expect(walked.size).toBeGreaterThan(60);
      expect([...new Set(faults)]).toEqual([]);
    });
  });
}
