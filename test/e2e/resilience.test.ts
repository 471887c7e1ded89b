// What a project, or a fault of ours, can do to the core without harming the window or the other tests.
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { type Greffe, launch, type LaunchOptions, PATIENCE } from "./support/launch";

const patiently = { timeout: PATIENCE };
const scope = (name, value) =>
  `\`\`\`catala\n#[test]\ndeclaration scope ${name}:\n  output x content integer\nscope ${name}:\n  definition x equals ${value}\n\`\`\`\n`;
const MANY = "(List.sequence of 0, 100000)";
const ENDLESS = `number of (list of a among ${MANY} such that (exists b among ${MANY} such that b < 0))`;
const GREEDY = `number of (map each a among ${MANY} to (List.sequence of a, (a + 1000000)))`;
const around = (value) => ({ "a.catala_en": scope("Before", "1") + scope("Culprit", value) + scope("After", "1") });

async function start(options: LaunchOptions) {
  const greffe = await launch(options);
  onTestFinished(() => greffe.close());
  return greffe;
}

/** Starts a run. Its outcome has each test's first error, or "passed". */
async function startRun({ page }: Greffe) {
  await page.evaluate(() => {
    window.seen = [];
    window.run = window.greffe.start("tests.run", {}, (progress) => window.seen.push(progress));
  });
  return {
    finishes: (name) => page.waitForFunction((name) => window.seen.some(({ result }) => result?.name === name), name),
    stop: () => page.evaluate(() => window.run.stop()),
    outcome: () =>
      page.evaluate(async () => ({
        ...(await window.run.reply),
        tests: Object.fromEntries(
          window.seen.flatMap(({ result }) =>
            result ? [[result.name, result.passed ? "passed" : (result.errors?.[0].message ?? result.actual)]] : [],
          ),
        ),
      })),
  };
}

const onlyCulpritFails = (reason) => ({
  value: { passed: 2, failed: 1 },
  tests: { Before: "passed", Culprit: expect.stringContaining(reason), After: "passed" },
});

test.each([
  ["time", ENDLESS, { GREFFE_TEST_SECONDS: "12" }, "12 seconds"],
  ["memory", GREEDY, { GREFFE_TEST_MEGABYTES: "200" }, "200 MB"],
])("a test that needs too much %s fails, and the run goes on", async (_, value, environment, reason) => {
  const greffe = await start({ files: around(value), environment });
  expect(await (await startRun(greffe)).outcome()).toMatchObject(onlyCulpritFails(reason));
});

test("a run blocks no query and can be stopped; if the core dies it starts again, with the unsaved text", async () => {
  const greffe = await start({ files: { "b.txt": "", ...around("1") }, environment: { GREFFE_TEST_SECONDS: "600" } });
  const file = "a.catala_en";
  const { revision } = (await greffe.call("documents.open", { file })).value;
  await greffe.call("documents.edit", { file, revision, text: around(ENDLESS)[file].replaceAll("After", "Unsaved") });

  const first = await startRun(greffe);
  await first.finishes("Before");
  expect((await greffe.core("problems.ofFile", { file })).ok).toBe(true);
  await first.stop();
  expect(await first.outcome()).toMatchObject({ failure: { kind: "stopped" } });

  const second = await startRun(greffe);
  await second.finishes("Before");
  const pid = await greffe.app.evaluate(
    ({ app }) => app.getAppMetrics().find(({ name }) => name === "Greffe core").pid,
  );
  process.kill(pid, "SIGKILL");
  expect((await second.outcome()).tests).toEqual({
    Before: "passed",
    Culprit: expect.stringContaining("fault"),
    Unsaved: "passed",
  });
  expect(fs.readFileSync(path.join(greffe.userData, "logs/greffe.log"), "utf8")).toContain("The core's process ended");
});

test("if the window's process dies, the page comes back with its unsaved text", async () => {
  const greffe = await start({ files: { "a.catala_en": "Saved text\n" } });
  await greffe.page.locator(".cm-content").click();
  await greffe.page.keyboard.insertText("Unsaved words");
  await expect.poll(async () => (await greffe.call("app.state")).value.project.unsaved, patiently).toHaveLength(1);
  await greffe.app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), "SIGKILL");
    return new Promise((resolve) => webContents.once("did-finish-load", () => resolve(null)));
  });
  // Playwright lets go of a page that has crashed.
  const shown = () =>
    greffe.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript("document.body.innerText"),
    );
  await expect.poll(shown, patiently).toContain("Unsaved words");
});

test("a project's program runs, and its cram tests write, only once the user trusts it", async () => {
  const cram = (command) => `\`\`\`catala-test-cli\n$ catala ${command}\n\`\`\`\n`;
  const greffe = await start({
    files: {
      "outside.catala_en": "> Module Outside external\n```catala-metadata\ndeclaration answer content integer\n```\n",
      "outside.js": 'require("fs").writeFileSync(__dirname + "/ran.txt", ""); exports.answer = 42n;',
      "a.catala_en": `> Using Outside\n${scope("Needs", "Outside.answer")}`,
      "b.catala_en":
        scope("Plain", "1") +
        cram("interpret --trace=trace.txt") +
        cram("typecheck ; touch shell.txt $(touch shell.txt)"),
    },
  });
  const made = () => fs.readdirSync(greffe.project).filter((name) => name.endsWith(".txt"));
  await greffe.answerDialogs({ button: "Cancel" });
  expect((await greffe.core("problems.ofProject")).ok).toBe(true);
  expect(await (await startRun(greffe)).outcome()).toMatchObject({
    value: { needsTrust: true },
    tests: { Needs: expect.stringContaining("not trusted"), Plain: "passed" },
  });
  expect(await greffe.dialogsShown()).toEqual([]);
  expect((await greffe.call("project.askTrust")).value).toBe(false);
  await greffe.call("tests.run");
  expect(made()).toEqual([]);

  await greffe.answerDialogs({ button: "Trust this project" });
  expect((await greffe.call("project.askTrust")).value).toBe(true);
  expect(await (await startRun(greffe)).outcome()).toMatchObject({
    value: { needsTrust: false },
    tests: { Needs: "passed" },
  });
  expect(made()).toEqual(["ran.txt", "trace.txt"]);

  await greffe.call("project.revokeTrust");
  expect((await greffe.call("tests.run")).value.needsTrust).toBe(true);
});

test("past a limit the refusal is clear, and deep nesting is within the limits", async () => {
  const nested = (depth) => `${"(1 + ".repeat(depth)}1${")".repeat(depth)}`;
  const greffe = await start({
    files: {
      "a.catala_en": scope("Long", "number of (List.sequence of 1, 10000000000)"),
      "b.catala_en": scope("Deep", nested(10_000)),
      "picture.png": new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0x0d, 0x49]),
      "huge.txt": "",
    },
  });
  fs.truncateSync(path.join(greffe.project, "huge.txt"), 65 << 20);
  expect((await (await startRun(greffe)).outcome()).tests).toEqual({
    Long: expect.stringContaining("10,000,000"),
    Deep: "passed",
  });
  expect((await greffe.call("documents.open", { file: "huge.txt" })).failure.message).toContain("too large");
  expect((await greffe.call("documents.open", { file: "picture.png" })).failure.message).toContain("not a text file");
});
