// Greffe installed with npm, outside the checkout. It needs the npm registry, or npm's cache.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { inRoot, manifest, root } from "../../scripts/paths.mjs";
import { openDisplay } from "../e2e/support/display";
import { PATIENCE } from "../e2e/support/launch";
import { eventually, parts } from "../e2e/support/window";

/** An installation downloads and compiles. */
const LONG = 1_200_000;

const NO_COMPILER = { CXX: "false", CC: "false" };

const CONSUMER = `import { GreffeError, openProject, type Outputs } from "greffe";
async function main(): Promise<void> {
  const project = openProject("law");
  const problems = await project.check();
  const tests = await project.test();
  const outputs: Outputs = await project.evaluate("tests/examples.catala_en", "FamilyOfFour");
  // @ts-expect-error A scope is named by a string.
  const error: unknown = await project.evaluate("allowance.catala_en", 1).catch((thrown: unknown) => thrown);
  console.log(problems.length, tests.filter(({ passed }) => passed).length, outputs.amount_payable, error instanceof GreffeError && error.code);
}
void main();
`;

// These tests start npm and the commands as a POSIX shell does. On Windows, the workflow installs the tarball itself.
describe.skipIf(process.platform === "win32")("the npm package", { timeout: LONG }, () => {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "greffe-")));
  const source = path.join(scratch, "source");
  // `npm test` describes the checkout in variables, which a user's shell would not have.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_(local_)?prefix)|^INIT_CWD$/.test(name),
  );
  const environment = {
    ...Object.fromEntries(inherited),
    XDG_CACHE_HOME: path.join(scratch, "cache"),
    npm_config_prefer_offline: "true",
  };

  async function attempt([program, ...args]: string[], cwd: string, more = {}) {
    const child = spawn(program, args, { cwd, env: { ...environment, ...more }, stdio: ["ignore", "pipe", "pipe"] });
    let [stdout, stderr] = ["", ""];
    child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));
    const [status] = await once(child, "close");
    return { status, stdout, stderr };
  }

  async function run(command: string[], cwd: string, more = {}) {
    const { status, stdout, stderr } = await attempt(command, cwd, more);
    expect(status, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  }

  function consumer(name: string) {
    const folder = path.join(scratch, name);
    fs.cpSync(inRoot("assets/samples/en"), path.join(folder, "law"), { recursive: true });
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    return folder;
  }

  async function checkCommands(folder: string, bin: string) {
    const law = path.join(folder, "law");
    const bare = { DISPLAY: "", WAYLAND_DISPLAY: "" };
    expect(await run([`${bin}/clerk`, "test"], law, bare)).toContain("ALL TESTS PASSED");
    const interpret = ["interpret", "tests/examples.catala_en", "-I", ".", "-s", "FamilyOfFour"];
    expect(await run([`${bin}/catala`, ...interpret], law, bare)).toContain("$450.00");
    expect(await run([`${bin}/greffe`, "--version"], law, bare)).toBe(`${manifest().version}\n`);
    expect(await attempt([`${bin}/greffe`, "nowhere"], law)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no folder or file"),
    });
  }

  async function checkLibrary(folder: string) {
    for (const file of ["use.cts", "use.mts"]) fs.writeFileSync(path.join(folder, file), CONSUMER);
    const options = ["--strict", "--module", "node16", "--target", "es2022"];
    await run([process.execPath, inRoot("node_modules/typescript/bin/tsc"), ...options, "use.cts", "use.mts"], folder);
    for (const file of ["use.cjs", "use.mjs"])
      expect(await run([process.execPath, file], folder)).toBe("0 6 450.00 not-found\n");
  }

  /** Runs the sample's tests in the window that `greffe law` opens, and goes on to its terminal. */
  async function openWindow(folder: string, bin: string) {
    const display = await openDisplay();
    const switches = ["--remote-debugging-port=0", "--lang=en", `--user-data-dir=${folder}/user data`];
    const env = { ...environment, ...display.environment, LANGUAGE: "en" };
    const child = spawn(`${bin}/greffe`, ["law", ...switches], { cwd: folder, env, detached: true });
    const exited = once(child, "exit");
    onTestFinished(async () => {
      if (child.exitCode === null) process.kill(-child.pid!, "SIGKILL");
      await exited;
      display.close();
    });
    const address = await new Promise<string>((resolve, reject) => {
      let said = "";
      child.stderr.on("data", (text) => {
        const found = /DevTools listening on (\S+)\n/.exec((said += text));
        if (found) resolve(found[1]);
      });
      void exited.then(() => reject(new Error(said)));
    });
    const [context] = (await chromium.connectOverCDP(address, { noDefaults: true, timeout: PATIENCE })).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent("page", { timeout: PATIENCE }));
    page.setDefaultTimeout(PATIENCE);
    const ui = parts(page);
    await ui.button("Run all tests").click();
    await ui.summaryIs("6 passed, 0 failed");
    await ui.button("Terminal").click();
    return { page, ui };
  }

  beforeAll(async () => {
    const listed = await run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], root);
    for (const file of listed.split("\0").filter((file) => file && fs.existsSync(inRoot(file))))
      fs.cpSync(inRoot(file), path.join(source, file));
    const settings = ["user.name=Test", "user.email=test@example.org", "commit.gpgsign=false"].flatMap((s) => [
      "-c",
      s,
    ]);
    for (const command of ["init -q", "add -A", "commit -qm Source"])
      await run(["git", ...settings, ...command.split(" ")], source);
  });

  afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 10 }));

  test("the lock file names no registry", () => {
    expect(fs.readFileSync(inRoot("package-lock.json"), "utf8")).not.toContain('"resolved"');
  });

  test("from its tarball, on a machine with no C++ compiler", async () => {
    // Packing builds, which only reads the packages.
    fs.symlinkSync(inRoot("node_modules"), path.join(source, "node_modules"));
    const [{ filename, files }] = JSON.parse(await run(["npm", "pack", "--json"], source));
    const needed = /^(package\.json|LICENSE|README\.md|dist\/.*|assets\/(samples\/.*|templates\/.*|icons\/icon\.png))$/;
    expect(files.map(({ path }) => path).filter((file) => !needed.test(file))).toEqual([]);

    const folder = consumer("depuis l’archive");
    await run(["npm", "install", path.join(source, filename)], folder, NO_COMPILER);
    const bin = path.join(folder, "node_modules/.bin");
    await checkCommands(folder, bin);
    await checkLibrary(folder);

    const { ui } = await openWindow(folder, bin);
    // Elsewhere node-pty comes compiled, and there is always a display.
    if (process.platform !== "linux") return;
    await ui.sees("C++ compiler");
    const { status, stderr } = await attempt([`${bin}/greffe`, "law"], folder, { DISPLAY: "", WAYLAND_DISPLAY: "" });
    expect([status, stderr]).toEqual([1, expect.stringContaining("There is no display")]);
  });

  test("from a git URL, globally", async () => {
    const folder = consumer("global");
    await run(
      ["npm", "install", "--global", `--prefix=${folder}`, `git+${pathToFileURL(source)}`],
      folder,
      NO_COMPILER,
    );
    await checkCommands(folder, path.join(folder, "bin"));
    await run([`${folder}/bin/catala`, "proof", "allowance.catala_en", "-I", "."], path.join(folder, "law"));
  });

  test("from a git URL", async () => {
    const folder = consumer("from-git");
    await run(["npm", "install", `git+${pathToFileURL(source)}`], folder);
    const bin = path.join(folder, "node_modules/.bin");
    await checkCommands(folder, bin);
    await checkLibrary(folder);

    const { page, ui } = await openWindow(folder, bin);
    await page.locator(".xterm-screen").click();
    await page.keyboard.type("clerk test\n");
    await eventually(ui.terminalText).toContain("ALL TESTS PASSED");
  });
});
