import path from "node:path";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { type RunningServer, startServer } from "../../../host/server/server";
import { launchBrowser } from "./browser";

const root = path.resolve(__dirname, "../../..");

let browser: Promise<Browser> | undefined;
let context: Promise<BrowserContext> | undefined;
const servers = new Map<string, Promise<RunningServer>>();

/** A page of the one browser, whose cache all workbooks share, and the origin that serves the add-in to it. */
export async function newPage(addinFolder = "dist/addin"): Promise<{ page: Page; origin: string }> {
  browser ??= launchBrowser();
  context ??= browser.then((started) =>
    started.newContext({ viewport: { width: 1280, height: 800 }, locale: "ja-JP", timezoneId: "Asia/Tokyo" }),
  );
  if (!servers.has(addinFolder)) servers.set(addinFolder, startServer({ root, port: 0, addinFolder, cache: true }));
  return { page: await (await context).newPage(), origin: (await servers.get(addinFolder)!).origin };
}

/** Closes every workbook, the browser and the servers. Under jest this happens by itself after each file. */
export async function closeBrowser(): Promise<void> {
  const running = [browser, ...servers.values()];
  browser = context = undefined;
  servers.clear();
  await Promise.allSettled(running.map(async (item) => (await item)?.close()));
}

if (typeof afterAll === "function") afterAll(closeBrowser, 60_000);
