import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The installed package's folder, seen from dist/node/cli. */
export const PACKAGE_ROOT = join(__dirname, "..", "..", "..");

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as { version: string }).version;
}
