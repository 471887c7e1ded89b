// "Opening a project is safe", line by line, in the real app. Whatever is aimed at is a file or a server of this test.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRoot } from "../../scripts/paths.mjs";
import { temporaryFolder } from "../main/support";
import { type Greffe, launch, PATIENCE } from "./support/launch";

const patiently = { timeout: PATIENCE };
let greffe: Greffe;
let address: string;
const requests: string[] = [];
const server = http.createServer((request, response) => {
  requests.push(request.url);
  response.end("hello");
});

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  address = `http://127.0.0.1:${server.address().port}`;
  greffe = await launch({ sample: "en" });
  fs.writeFileSync(path.join(greffe.folder, "secret.txt"), "secret");
  await greffe.page.getByRole("button", { name: "Run all tests" }).waitFor();
});

afterAll(async () => {
  server.close();
  await greffe?.close();
});

describe("the page", () => {
  test("is sandboxed and isolated, with our bridge and nothing else", async () => {
    const preferences = await greffe.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
    });
    expect(greffe.page.url()).toBe("greffe://app/index.html");
    expect(await greffe.page.evaluate("[typeof require, typeof process, Object.keys(greffe).sort()]")).toEqual([
      "undefined",
      "undefined",
      ["call", "core", "on", "openDropped", "start"],
    ]);
  });

  test("runs no script but its own", async () => {
    const blocked = await greffe.page.evaluate(
      (address) =>
        new Promise((resolve) => {
          const seen = [];
          addEventListener("securitypolicyviolation", ({ blockedURI }) => seen.push(blockedURI) === 3 && resolve(seen));
          document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
          document.head.append(Object.assign(document.createElement("script"), { src: `${address}/script.js` }));
          setTimeout(() => setTimeout("window.ran = true"));
        }),
      address,
    );
    expect(blocked.sort()).toEqual(["eval", `${address}/script.js`, "inline"]);
    expect(await greffe.page.evaluate("window.ran")).toBeUndefined();
  });

  test("is served its own files and no others", async () => {
    const status = (url) => greffe.app.evaluate(async ({ net }, url) => (await net.fetch(url)).status, url);
    expect(await status("greffe://app/index.js")).toBe(200);
    for (const url of ["app/../main.js", "app/..%2fmain.js", "app/%2e%2e%5cmain.js", "other/index.js"]) {
      expect(await status(`greffe://${url}`), url).toBe(404);
    }
  });

  test("is denied every permission", async () => {
    const states = await greffe.page.evaluate(() =>
      Promise.all([
        Notification.requestPermission(),
        ...["geolocation", "camera", "clipboard-read"].map(
          async (name) => (await navigator.permissions.query({ name })).state,
        ),
      ]),
    );
    expect(states).toEqual(["denied", "denied", "denied", "denied"]);
  });
});

describe("messages", () => {
  test.each([
    ["documents.open", {}],
    ["documents.open", { file: 3 }],
    ["documents.open", { file: "../secret.txt" }],
    ["documents.open", { file: "..\\secret.txt" }],
    ["documents.open", { file: "C:/secret.txt" }],
    ["files.trash", { file: "." }],
    ["files.move", { from: "clerk.toml", to: "../clerk.toml" }],
    ["settings.update", { zoom: 1000 }],
    ["terminal.open", { columns: -1, rows: 1 }],
    ["constructor", {}],
  ])("%s refuses %j", async (channel, args) => {
    expect(await greffe.call(channel, args)).toMatchObject({ ok: false, failure: { kind: "invalid" } });
  });

  test("the core checks its requests too", async () => {
    expect((await greffe.core("problems.ofFile", { file: "../secret.txt" })).failure.kind).toBe("invalid");
    expect((await greffe.core("toString")).failure.kind).toBe("invalid");
  });

  test("a link does not lead out of the project", async () => {
    fs.symlinkSync(path.join(greffe.folder, "secret.txt"), path.join(greffe.project, "link.catala_en"));
    const file = "link.catala_en";
    expect((await greffe.call("documents.open", { file })).failure.kind).toBe("refused");
    expect((await greffe.core("problems.ofFile", { file })).failure.kind).toBe("refused");
    const changes = [{ file, edits: [{ start: 0, end: 0, text: "x" }] }];
    expect((await greffe.call("documents.applyEdits", { changes, reason: "edit" })).failure.kind).toBe("refused");
    expect((await greffe.call("project.search", { text: "secret" })).value.matches).toEqual([]);
    fs.rmSync(path.join(greffe.project, file));
  });

  test("the page cannot open a folder that the user never chose", async () => {
    expect((await greffe.call("project.openRecent", { root: greffe.folder })).ok).toBe(false);
    const dropped = await greffe.page.evaluate(
      (path) =>
        Promise.all(
          [new File([], path), { path }]
            .map(async (file) => window.greffe.openDropped(file))
            .map((reply) =>
              reply.then(
                ({ ok }) => ok,
                () => false,
              ),
            ),
        ),
      greffe.folder,
    );
    expect(dropped).toEqual([false, false]);
    expect((await greffe.call("app.state")).value.project.root).toBe(greffe.project);
  });

  test("another window is not listened to, even with our preload and our address", async () => {
    await greffe.app.evaluate(async ({ BrowserWindow }, preload) => {
      const other = (globalThis.other = new BrowserWindow({ show: false, webPreferences: { preload } }));
      await other.loadURL("greffe://app/index.css");
      await other.webContents.executeJavaScript(`void greffe.call("files.create", { file: "planted.txt" })`);
    }, inRoot("dist/preload.js"));
    const log = () => fs.readFileSync(path.join(greffe.userData, "logs/greffe.log"), "utf8");
    await expect.poll(log, patiently).toContain("did not come from the app's page");
    await greffe.app.evaluate(() => globalThis.other.destroy());
    expect(fs.existsSync(path.join(greffe.project, "planted.txt"))).toBe(false);
  });
});

describe("the network", () => {
  test("cannot be reached by the page, by the session or by an exported page", async () => {
    expect(
      await greffe.page.evaluate(
        (url) =>
          fetch(url).then(
            () => "reached",
            () => "blocked",
          ),
        address,
      ),
    ).toBe("blocked");
    await expect(greffe.app.evaluate(({ net }, url) => net.fetch(url).then(() => {}), address)).rejects.toThrow(
      /BLOCKED/,
    );

    const pdf = path.join(greffe.folder, "out.pdf");
    await greffe.answerDialogs({ path: pdf });
    const html = `<img src="${address}/a"><link rel="stylesheet" href="${address}/b"><script>fetch("${address}/c")</script>Law`;
    expect(await greffe.call("files.export", { format: "pdf", name: "law", html })).toEqual({ ok: true, value: pdf });
    expect(fs.readFileSync(pdf, "latin1")).toMatch(/^%PDF/);
    expect(requests).toEqual([]);
  });

  test("is never asked for anything in a session of work", async () => {
    const netLog = temporaryFolder().at("net.json");
    const other = await launch({ sample: "fr", language: "fr", switches: [`--log-net-log=${netLog}`] });
    try {
      await other.page.locator(".cm-content").first().click();
      expect((await other.call("tests.run")).ok).toBe(true);
      await other.quit();
      const { events } = JSON.parse(fs.readFileSync(netLog, "utf8"));
      expect(events.filter(({ params }) => params?.url ?? params?.host ?? params?.address)).toEqual([]);
    } finally {
      await other.close();
    }
  });

  // Last, since Playwright goes on waiting for a navigation that was prevented.
  test("is not a place that the window can go to, and neither is the disk", async () => {
    for (const url of [address, pathToFileURL(path.join(greffe.folder, "secret.txt")).href]) {
      expect(await greffe.page.evaluate((url) => window.open(url) === null, url)).toBe(true);
    }
    const outcome = await greffe.app.evaluate(({ BrowserWindow }, url) => {
      const [{ webContents }, ...others] = BrowserWindow.getAllWindows();
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        webContents.once("will-navigate", (event) => resolve([event.defaultPrevented, others.length])),
      );
    }, address);
    expect([outcome, requests]).toEqual([[true, 0], []]);
  });
});
