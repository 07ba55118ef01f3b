import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Mailbox } from "./mailbox.ts";

/** A real `callboard demo`, with its private Postgres and a mail server. */
export class Site {
  url = "";
  mail: Mailbox = new Mailbox();
  settings: Record<string, string> = {};
  private folder = "";
  private push: Server = createServer((_, response) => response.writeHead(201).end());
  private process?: ChildProcess;

  async start(): Promise<void> {
    const binary = process.env.CALLBOARD_BIN;
    if (!binary) throw new Error("Set CALLBOARD_BIN to the binary to test, or use scripts/test.");
    this.folder = await mkdtemp("/tmp/callboard-end2end-");
    await once(this.push.listen(0, "127.0.0.1"), "listening");
    this.settings.SMTP_URL = await this.mail.open();
    await this.launch(binary);
  }

  /** As `kill -9` does; then starts again on the same port and data. */
  async crash(): Promise<void> {
    if (this.process?.kill("SIGKILL")) await once(this.process, "exit");
    this.settings.CALLBOARD_ADDR = new URL(this.url).host;
    await this.launch(process.env.CALLBOARD_BIN ?? "");
  }

  private async launch(binary: string): Promise<void> {
    const env = {
      PATH: process.env.PATH,
      CALLBOARD_ADDR: "127.0.0.1:0",
      CALLBOARD_DATA_DIR: this.folder,
      CALLBOARD_LOG: "warn",
      CALLBOARD_REQUEST_LIMIT: "0",
      // No push message may leave this machine.
      CALLBOARD_PUSH_BASE_URL: `http://127.0.0.1:${(this.push.address() as AddressInfo).port}`,
      ...this.settings,
    };
    const server = spawn(binary, ["demo"], { env, cwd: this.folder, stdio: ["ignore", "pipe", "inherit"] });
    this.process = server;
    this.url = await new Promise((serving, failed) => {
      server.stdout.on("data", (printed: Buffer) => {
        const url = printed.toString().match(/is at (\S+)/);
        if (url) serving(url[1]);
      });
      server.on("exit", (code) => failed(new Error(`callboard exited with ${code}`)));
    });
  }

  /** Needs the setting CALLBOARD_TEST_CLOCK. */
  async advance(minutes: number): Promise<void> {
    const answer = await fetch(`${this.url}/demo/clock`, { method: "POST", body: String(minutes) });
    if (!answer.ok) throw new Error(`The clock did not move: ${answer.status}`);
  }

  async stop(): Promise<void> {
    if (this.process?.kill()) await once(this.process, "exit");
    await this.mail.close();
    this.push.close();
    await rm(this.folder, { recursive: true, force: true });
  }
}
