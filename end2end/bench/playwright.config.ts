import { defineConfig } from "@playwright/test";
import usual from "../playwright.config.ts";

export default defineConfig({ ...usual, testDir: ".", testMatch: "chat.ts", timeout: 600_000, workers: 1, projects: usual.projects?.slice(0, 1) });
