import { expect, type Locator } from "@playwright/test";
import type { Person } from "./person.ts";

/** Signs in, and waits until this browser has made the member's keys. */
export async function enter(person: Person, name: string): Promise<Person> {
  await person.signIn(name, "/chat/keys");
  await person.sees("Make a recovery key");
  return person;
}

export async function open(person: Person, title: string): Promise<void> {
  await person.visit("/chat");
  await person.follow(title);
  await person.isOn(title);
}

export async function startDirect(person: Person, name: string): Promise<void> {
  await person.visit(`/chat/new?q=${encodeURIComponent(name)}`);
  await person.press("Message");
  await person.isOn(name);
}

export function message(person: Person, text: string): Locator {
  return person.page.locator("article.message", { has: person.page.locator(".text", { hasText: text }) });
}

export async function say(person: Person, text: string): Promise<void> {
  await person.fill({ Message: text });
  await person.press("Send");
  await expect(message(person, text)).toBeVisible();
}

export async function choose(person: Person, text: string, option: string): Promise<void> {
  await person.press("Options", message(person, text));
  await message(person, text).getByText(option, { exact: true }).click();
}
