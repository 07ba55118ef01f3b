import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { enter, message, open, say, startDirect } from "../support/chat.ts";
import { test } from "../support/index.ts";
import type { Site } from "../support/site.ts";

const RUNS = 5;

function sql(site: Site, statement: string): void {
  const pidFile = readdirSync(site["folder"], { recursive: true, encoding: "utf8" }).find((file) => file.endsWith("postmaster.pid"));
  const sockets = readFileSync(`${site["folder"]}/${pidFile}`, "utf8").split("\n")[4];
  execFileSync("psql", ["-q", "-h", sockets, "-U", "callboard", "-d", "postgres", "-c", statement]);
}

async function report(what: string, measure: (run: number) => Promise<number>): Promise<void> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) times.push(Math.round(await measure(run)));
  times.sort((one, other) => one - other);
  console.log(`${what}: median ${times[RUNS >> 1]} ms (${times.join(", ")})`);
}

/** Runs in the page. Gives the page's clock when a delivered message first shows the text. */
function shown(text: string): Promise<number> {
  return new Promise((resolve) => {
    const look = () => document.querySelector("article.message:last-of-type")?.textContent?.includes(text) && resolve(performance.now());
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
    look();
  });
}

test("the first send after a rotation, in a chat of 500", async ({ person, site }) => {
  const maya = await enter(await person(), "cast1");
  // Any 32 bytes are an X25519 public key, so sealing to these costs what it does for real members.
  sql(
    site,
    `insert into users (id, display_name, email, password_hash, rank, is_demo, created_at, verified_at)
     select gen_random_uuid(), 'Extra ' || n, 'extra' || n || '@example.com', '', 'cast', true, now(), now()
     from generate_series(1, 500 - (select count(*) from users where is_active)) as n;
     insert into chat_identities (user_id, public_key)
     select id, translate(encode('\\x01'::bytea || sha512(id::text::bytea), 'base64'), E'+/=\\n', '-_') from users
     on conflict do nothing`,
  );
  await open(maya, "Everyone");
  await maya.sees("500 people");
  await report("First send after a rotation, 500 members", async (run) => {
    sql(site, "update chats set epoch = epoch + 1");
    await maya.fill({ Message: `Run ${run}` });
    const [delivered, pressed] = await Promise.all([
      maya.page.evaluate(shown, `Run ${run}`),
      maya.page.getByRole("button", { name: "Send" }).evaluate((button: HTMLElement) => (button.click(), performance.now())),
    ]);
    return delivered - pressed;
  });
});

test("opening a chat of 100 messages, and of 10,000", async ({ person, site }) => {
  const maya = await enter(await person(), "cast1");
  await startDirect(maya, "Andre B.");
  for (let number = 1; number <= 50; number++) await say(maya, `Message ${number}.`);
  for (const size of [100, 10_000]) {
    // The page that opens is the 50 real messages. Copies of one fill the history behind it.
    sql(
      site,
      `insert into chat_messages (id, chat_id, number, kind, sender_id, session_id, body, sent_at)
       select gen_random_uuid(), chat_id, -n, kind, sender_id, session_id, body, sent_at - n * interval '1 minute'
       from chat_messages, generate_series(1, ${size - 50}) as n where number = 1
       on conflict do nothing;
       analyze`,
    );
    await report(`Opening a chat of ${size} messages`, async () => {
      await maya.page.reload({ waitUntil: "commit" });
      const time = await maya.page.evaluate(shown, "Message 50.");
      await message(maya, "Message 50.").waitFor();
      return time;
    });
  }
});
