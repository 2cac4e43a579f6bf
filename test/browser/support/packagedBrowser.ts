import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import type { LaunchOptions } from "playwright-core";

const FOLDER = path.resolve(__dirname, "../../../build/chromium");
const FONT_CONFIG = `<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir>${FOLDER}/fonts</dir><cachedir>${FOLDER}/font-cache</cachedir></fontconfig>`;

/**
 * The package's own unpacking leaves out the NSS libraries, which a machine without a browser lacks, anywhere but on
 * AWS Lambda; and it lets one test worker start the program while another is still writing it.
 */
function unpack(): void {
  const archives = path.resolve(require.resolve("@sparticuz/chromium"), "../../../bin");
  const inflated = (name: string) => brotliDecompressSync(readFileSync(path.join(archives, name)));
  mkdirSync(path.dirname(FOLDER), { recursive: true });
  const draft = mkdtempSync(`${FOLDER}-`);
  writeFileSync(path.join(draft, "chromium"), inflated("chromium.br"), { mode: 0o755 });
  for (const name of ["al2023", "swiftshader", "fonts"]) {
    execFileSync("tar", ["-x", "--no-same-owner", "-C", draft], { input: inflated(`${name}.tar.br`) });
  }
  writeFileSync(path.join(draft, "fonts.conf"), FONT_CONFIG);
  try {
    renameSync(draft, FOLDER);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(FOLDER)) throw error;
  }
}

/** How to launch the Chromium inside the npm package @sparticuz/chromium. */
export function packagedBrowser(): LaunchOptions {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("Install Edge, Chrome or Chromium, or set GASBILL_BROWSER to a browser's path.");
  }
  if (!existsSync(FOLDER)) unpack();
  return {
    executablePath: path.join(FOLDER, "chromium"),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: path.join(FOLDER, "lib"),
      FONTCONFIG_FILE: path.join(FOLDER, "fonts.conf"),
    },
  };
}
