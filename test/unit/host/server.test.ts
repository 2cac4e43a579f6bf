import path from "node:path";
import { type RunningServer, startServer } from "../../../host/server/server";

let server: RunningServer;
beforeAll(async () => {
  server = await startServer({
    root: path.resolve(__dirname, "../../.."),
    port: 0,
    addinFolder: "test/browser/support/probeAddin",
  });
});
afterAll(() => server.close());

describe("the simulated Excel's server", () => {
  it("listens on loopback", () => expect(server.origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/));

  it("gives the add-in's page a local office.js after the seam, and leaves its security policy alone", async () => {
    const html = await (await fetch(`${server.origin}/page.html`)).text();
    expect([...html.matchAll(/src="([^"]+)"/g)].map(([, url]) => url)).toEqual([
      "/host/seam.js",
      "/office-js/office.js",
      "functions.js",
    ]);
    expect(html).toContain("script-src 'self' https://appsforoffice.microsoft.com");
  });

  it.each(["/missing.js", "/..%2Findex.ts", "/%E0%A4%A"])("answers 404 for %s", async (address) =>
    expect((await fetch(server.origin + address)).status).toBe(404),
  );
});
