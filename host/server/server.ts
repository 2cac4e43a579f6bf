import { readFile } from "node:fs/promises";
import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

export interface RunningServer {
  origin: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const OFFICE_JS_TAG =
  /<script([^>]*)src="?https:\/\/appsforoffice\.microsoft\.com\/lib\/1(?:\.1)?\/hosted\/office\.js"?/;
const SEAM_PATH = "/host/seam.js";
const SEAM = "window.external = parent.hostExternal();";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** The one change to the add-in: its page gets office.js from the npm package, after the host's `window.external`. */
function withLocalOfficeJs(html: string): string {
  return html.replace(OFFICE_JS_TAG, `<script src="${SEAM_PATH}"></script><script$1src="/office-js/office.js"`);
}

/** From the start of a URL's path to a file or folder; the first that fits is taken. */
function mounts(root: string, addinFolder: string): [string, string][] {
  return [
    ["/host/index.html", path.join(root, "host/page/index.html")],
    ["/host/univer.css", path.join(root, "node_modules/@univerjs/preset-sheets-core/lib/index.css")],
    ["/host/", path.join(root, "build/host/page")],
    ["/office-js/", path.join(root, "node_modules/@microsoft/office-js/dist")],
    ["/", addinFolder],
  ];
}

async function read(urlPath: string, folders: [string, string][]): Promise<Buffer | string> {
  if (urlPath === SEAM_PATH) return SEAM;
  const [prefix, base] = folders.find(([start]) => urlPath.startsWith(start)) ?? ["", ""];
  const file = path.join(base, decodeURIComponent(urlPath.slice(prefix.length)));
  if (file !== base && !file.startsWith(base + path.sep)) throw new Error("The path leaves its folder.");
  const content = await readFile(file);
  return file.endsWith(".html") ? withLocalOfficeJs(content.toString()) : content;
}

async function respond(
  url: string,
  response: ServerResponse,
  folders: [string, string][],
  cache: boolean,
): Promise<void> {
  try {
    const { pathname } = new URL(url, "http://localhost");
    const urlPath = pathname === "/" ? "/host/index.html" : pathname.replace(/\/$/, "/index.html");
    const body = await read(urlPath, folders);
    const type = CONTENT_TYPES[path.extname(urlPath)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Cache-Control": cache ? "max-age=3600" : "no-cache" }).end(body);
  } catch {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
  }
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
}

/** Serves the host's page, office.js and the built add-in on loopback. `root` is the project's folder. */
export async function startServer(options: {
  root: string;
  port: number;
  addinFolder?: string;
  cache?: boolean;
}): Promise<RunningServer> {
  const folders = mounts(options.root, path.resolve(options.root, options.addinFolder ?? "dist/addin"));
  const server = createServer((request, response) =>
    respond(request.url ?? "/", response, folders, options.cache ?? false),
  );
  await listen(server, options.port);
  return {
    origin: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
