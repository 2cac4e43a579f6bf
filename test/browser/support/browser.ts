import { existsSync } from "node:fs";
import path from "node:path";
import { type Browser, chromium } from "playwright-core";
import { packagedBrowser } from "./packagedBrowser";

function installedBrowsers(): string[] {
  const { env } = process;
  if (process.platform === "win32") {
    const programs = [
      "Microsoft/Edge/Application/msedge.exe",
      "Google/Chrome/Application/chrome.exe",
      "Chromium/Application/chrome.exe",
    ];
    const folders = [env["PROGRAMFILES(X86)"], env.PROGRAMFILES, env.LOCALAPPDATA].filter(
      (folder) => folder !== undefined,
    );
    return programs.flatMap((program) => folders.map((folder) => path.join(folder, program)));
  }
  if (process.platform === "darwin") {
    return ["Microsoft Edge", "Google Chrome", "Chromium"].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  const commands = ["microsoft-edge", "google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];
  return commands.flatMap((command) =>
    (env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, command)),
  );
}

/** Starts the browser at GASBILL_BROWSER ("packaged" for the one from npm), else an installed one, else the one from npm. */
export async function launchBrowser(): Promise<Browser> {
  const chosen = process.env.GASBILL_BROWSER;
  if (chosen) return chromium.launch(chosen === "packaged" ? packagedBrowser() : { executablePath: chosen });
  for (const program of installedBrowsers().filter((candidate) => existsSync(candidate))) {
    // One that exists may still not start: Ubuntu's chromium-browser only says to install a snap.
    const browser = await chromium.launch({ executablePath: program }).catch(() => undefined);
    if (browser) return browser;
  }
  return chromium.launch(packagedBrowser());
}
