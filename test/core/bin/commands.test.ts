// The built commands, as real processes.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, cpSync, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "pathe";
import { expect, test } from "vitest";
import { code, cram, metadata, result, scope, testScope } from "../../support/commands";
import { temporaryFolder } from "../../support/temporary";

const DIST = resolve(import.meta.dirname, "../../../dist");

const run = (program: string, cwd: string, args: string[], options = {}) =>
  spawnSync(process.execPath, [`${DIST}/${program}.js`, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
    ...options,
  });

const withScript = (script: string) => ({
  "ext.catala_en": `> Module Ext external\n${metadata("declaration k content integer")}`,
  "ext.js": script,
  "a.catala_en": `> Using Ext\n${code(testScope("A", "Ext.k", "1"))}`,
});

test("clerk fails, resets and passes on a file saved by Notepad", () => {
  const text = (value: string) =>
    `\ufeff${code(scope("A", "1"))}${cram("test-scope A", result("A", value))}`.replaceAll("\n", "\r\n");
  const folder = temporaryFolder({ "clerk.toml": "", "a.catala_en": text("2") });
  expect([[], ["--reset"], []].map((args) => run("clerk", folder, ["test", ...args]).status)).toEqual([1, 0, 0]);
  expect(readFileSync(`${folder}/a.catala_en`, "utf8")).toBe(text("1"));
});

test.skipIf(process.platform === "win32")("a backslash in a folder's name is no separator", () => {
  const folder = temporaryFolder();
  const [root, file] = [`${folder}/a\\b`, "c\\d/a.catala_en"];
  mkdirSync(`${root}/c\\d`, { recursive: true });
  writeFileSync(`${root}/clerk.toml`, "");
  writeFileSync(`${root}/${file}`, code(scope("A", "1")) + cram("test-scope A"));
  expect(run("clerk", root, ["test"]).stdout).toContain(`__ ${file}: 0 / 1`);
  expect(run("clerk", root, ["test", "--reset", file]).status).toBe(0);
  expect(JSON.parse(run("clerk", root, ["test", "--json"]).stdout)["test-results"]).toMatchObject([
    { file: `${root}/${file}`, tests: { "inline-tests": [{ success: true }] } },
  ]);
  expect(run("catala", folder, ["html", `${root}/${file}`, "-o", `${root}/a.html`]).status).toBe(0);
  expect([readdirSync(folder), readdirSync(root).sort()]).toEqual([
    ["a\\b"],
    ["_build", "_targets", "a.html", "c\\d", "clerk.toml"],
  ]);
});

test("catala reads its standard input, and its two outputs keep their order", () => {
  const folder = temporaryFolder();
  const log = openSync(`${folder}/log`, "a");
  const input = code([testScope("A", "1", "1"), testScope("B", "1", "2"), testScope("C", "1", "1")].join("\n"));
  const { status } = run("catala", folder, ["interpret", "-l", "en", "-"], { input, stdio: ["pipe", log, log] });
  closeSync(log);
  expect([status, readFileSync(`${folder}/log`, "utf8").match(/RESULT|ERROR/g)]).toEqual([
    123,
    ["RESULT", "ERROR", "RESULT"],
  ]);
});

test("a program thousands of levels deep runs", () => {
  const chain = `${Array.from({ length: 5000 }, (_, n) => `if ${n} = 4999 then ${n} else`).join(" ")} 0`;
  const folder = temporaryFolder({ "a.catala_en": code(scope("A", chain)) });
  expect(run("catala", folder, ["interpret", "a.catala_en", "-s", "A"])).toMatchObject({
    status: 0,
    stdout: result("A", "4,999"),
  });
});

const numbered = (count: number, line: (n: number) => string) => Array.from({ length: count }, (_, n) => line(n));
const declaring = (internals: string[], definitions: string[]) =>
  ["declaration scope A:", "output x content integer", ...internals, "scope A:", ...definitions].join("\n  ");

test.each([
  [
    "5,000 definitions, each of which needs the one before",
    declaring(
      numbered(5000, (n) => `internal v${n} content integer`),
      [...numbered(5000, (n) => `definition v${n} equals ${n ? `v${n - 1}` : 0} + 1`), "definition x equals v4999"],
    ),
    "5,000",
  ],
  [
    "5,000 definitions of one variable, each an exception to the one before",
    declaring(
      [],
      numbered(
        5000,
        (n) =>
          `label l${n} ${n ? `exception l${n - 1}` : ""} definition x under condition ${n} < 4000 consequence equals ${n}`,
      ),
    ),
    "3,999",
  ],
  ["200 nested parentheses", scope("A", `${"(1 + ".repeat(200)}0${")".repeat(200)}`), "200"],
  [
    "a list of 1,000,000 elements",
    scope("A", "Integer.sum of (map each n among (List.sequence of 0, 1000000) such that n > 0 to n * 2)"),
    "999,999,000,000",
  ],
])("a program with %s runs", (_, program, value) => {
  const folder = temporaryFolder({ "a.catala_en": code(program) });
  for (const flags of [[], ["-O"]])
    expect(run("catala", folder, ["interpret", "a.catala_en", "-s", "A", ...flags])).toMatchObject({
      status: 0,
      stdout: result("A", value),
    });
});

test("a long output arrives whole, and a reader that leaves is no error", async () => {
  const folder = temporaryFolder({
    "a.catala_en": code(scope("A", "List.sequence of 0, 50000").replace("integer", "list of integer")),
  });
  const args = ["interpret", "a.catala_en", "-s", "A"];
  expect(run("catala", folder, args).stdout).toMatch(/49,999;\n│ +\]\n└─\n$/);
  const child = spawn(process.execPath, [`${DIST}/catala.js`, ...args], { cwd: folder });
  child.stdout.destroy();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("running out of memory is told without a stack trace", () => {
  const folder = temporaryFolder(withScript("const all = []; for (;;) all.push({ n: all.length, list: [1, 2, 3] });"));
  const { status, stderr } = run("catala", folder, ["interpret", "a.catala_en"], {
    env: { ...process.env, GREFFE_MEMORY_MB: "200" },
  });
  expect([status, stderr]).toEqual([125, expect.stringMatching(/^catala: out of memory.*\n$/)]);
});

test("a test that would never end is stopped, and named", () => {
  const folder = temporaryFolder({ "clerk.toml": "", ...withScript("for (;;);") });
  const { status, stderr } = run("clerk", folder, ["test"], { env: { ...process.env, GREFFE_TEST_SECONDS: "5" } });
  expect([status, stderr]).toEqual([125, expect.stringContaining('out of time in the test "A" (a.catala_en:4)')]);
});

test("a script that ends the process does not make the tests pass", () => {
  expect(run("clerk", temporaryFolder({ "clerk.toml": "", ...withScript("process.exit(0);") }), ["test"]).status).toBe(
    125,
  );
});

test.skipIf(process.platform === "win32")("Ctrl-C stops a run that would never end", async () => {
  const child = spawn(process.execPath, [`${DIST}/clerk.js`, "test"], {
    cwd: temporaryFolder({ "clerk.toml": "", ...withScript('console.log("started"); for (;;);') }),
  });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk)).once("data", () => child.kill("SIGINT"));
  expect([await once(child, "close"), stderr]).toEqual([[130, null], "started\n- Interrupted -\n"]);
});

test("the commands do without their bytecode when it is not for this Node", () => {
  const folder = temporaryFolder({ "commands.bytecode": "from another version" });
  for (const file of ["catala.js", "command-thread.js", "commands.js"]) cpSync(`${DIST}/${file}`, `${folder}/${file}`);
  expect(spawnSync(process.execPath, [`${folder}/catala.js`, "--version"], { encoding: "utf8" }).stdout).toBe(
    "1.2.1\n",
  );
});
