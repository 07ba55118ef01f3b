// Usage: live.js URL PID, with `member|hears|work` lines on stdin. Opens an event stream for each member, posts a
// shift, and times the last one to hear of it.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";

const [url, pid] = process.argv.slice(2);
const members = readFileSync(0, "utf8").trim().split("\n").map((line) => line.split("|"));
/** @param {string} member @returns {Record<string, string>} */
const as = (member) => ({ cookie: `callboard_login=${member}` });

/** @type {Map<string, number>} */
const heard = new Map();
for (const [member] of members) {
  const [stream] = await once(get(`${url}/api/live`, { headers: as(member), agent: false }), "response");
  if (stream.statusCode !== 200) throw new Error(`A stream was answered with ${stream.statusCode}.`);
  stream.on("data", (/** @type {Buffer} */ chunk) => chunk.includes("data: board") && heard.set(member, performance.now()));
}

const date = new Date(Date.now() + 5 * 86_400_000).toISOString().slice(0, 10);
const form = { _action: "/api/board/save", work: members[0][2], title: "Live", date, start: "09:00", end: "10:00", ways: "trade", confirmed: "true" };
const posted = performance.now();
await fetch(url, { method: "POST", headers: as(members[0][0]), body: new URLSearchParams(form) });
await new Promise((waited) => setTimeout(waited, 2000));

const should = members.filter(([, hears]) => hears === "t").map(([member]) => member);
const right = should.filter((member) => heard.has(member)).length;
const megabytes = Math.round(Number(readFileSync(`/proc/${pid}/status`, "utf8").match(/VmRSS:\s*(\d+)/)?.[1]) / 1024);
const last = Math.round(Math.max(...heard.values()) - posted);
console.log(`${members.length} streams: ${right} of ${should.length} heard, the last after ${last} ms; ${heard.size - right} others heard; ${megabytes} MB`);
process.exit(0);
