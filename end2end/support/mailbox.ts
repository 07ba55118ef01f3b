import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { simpleParser, type ParsedMail } from "mailparser";
import { SMTPServer } from "smtp-server";

/** An SMTP server on loopback, and what it has received. */
export class Mailbox {
  private received: { to: string; mail: ParsedMail }[] = [];

  private server: SMTPServer = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData: (stream, session, done) => {
      simpleParser(stream).then((mail) => {
        this.received.push({ to: session.envelope.rcptTo[0].address, mail });
        done();
      }, done);
    },
  });

  /** Gives the SMTP_URL. */
  async open(): Promise<string> {
    this.server.on("error", () => {});
    await new Promise<void>((listening) => this.server.listen(0, "127.0.0.1", listening));
    return `smtp://127.0.0.1:${(this.server.server.address() as AddressInfo).port}`;
  }

  close(): Promise<void> {
    return new Promise((closed) => this.server.close(closed));
  }

  /** Waits for a letter, and takes it out. */
  async take(to: string, subject: RegExp): Promise<ParsedMail> {
    const find = (): number => this.received.findIndex((item) => item.to === to && subject.test(item.mail.subject ?? ""));
    await expect.poll(find, { message: `mail to ${to} about ${subject}` }).not.toBe(-1);
    return this.received.splice(find(), 1)[0].mail;
  }

  async link(to: string, subject: RegExp): Promise<string> {
    const link = (await this.take(to, subject)).text?.match(/http:\S+/);
    if (!link) throw new Error(`The mail to ${to} has no link.`);
    return link[0];
  }
}
