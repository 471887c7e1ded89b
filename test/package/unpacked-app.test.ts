// The app as an installer leaves it: away from the checkout, on a machine with no Node.
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { makeUnpackedApp } from "../../scripts/packaging/package-app.mjs";
import { isRoot } from "../../scripts/programs.mjs";
import { editorOf } from "../e2e/support/editor";
import { type Greffe, launch } from "../e2e/support/launch";
import { eventually, parts } from "../e2e/support/window";
import { code } from "../support/commands";

const GAP = `# Fee\n\n${code(`declaration scope Fee:
  input age content integer
  output fee content money

scope Fee:
  definition fee under condition age < 18 consequence equals $0
  definition fee under condition age > 18 consequence equals $5`)}`;

// On Windows and macOS, the workflow makes the installers and runs their commands: see docs/releasing.md.
describe.runIf(process.platform === "linux")("the unpacked Linux app", () => {
  let scratch: string, installed: string, tools: string, greffe: Greffe;

  const start = (options) =>
    launch({
      command: { program: path.join(installed, "greffe"), args: isRoot() ? ["--no-sandbox"] : [] },
      environment: { PATH: tools, SHELL: "/bin/bash" },
      ...options,
    });

  /** Types a command in the terminal, and gives what the screen shows once it has ended. */
  async function type(command: string) {
    const ui = parts(greffe.page);
    const id = Math.random().toString(36).slice(2);
    await greffe.page.locator(".xterm-screen").click();
    await greffe.page.keyboard.insertText(`printf '\\033c'; ${command}; echo "${id}: status $?"`);
    await greffe.page.keyboard.press("Enter");
    await eventually(ui.terminalText).toMatch(new RegExp(`${id}: status \\d`));
    return ui.terminalText();
  }

  beforeAll(async () => {
    scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "greffe-")));
    installed = path.join(scratch, "Mes applications", "Greffe d’été");
    fs.mkdirSync(path.dirname(installed));
    fs.renameSync(await makeUnpackedApp(path.join(scratch, "release")), installed);

    // The system's programs, but for Node's.
    tools = path.join(scratch, "tools");
    fs.mkdirSync(tools);
    for (const name of fs.readdirSync("/usr/bin").filter((name) => !/^(node|npm|npx|corepack|clerk|catala)/.test(name)))
      fs.symlinkSync(path.join("/usr/bin", name), path.join(tools, name));

    greffe = await start({ sample: "en", files: { "fee.catala_en": GAP } });
    // The system's own profile would bring Node back.
    fs.writeFileSync(path.join(greffe.home, ".bash_profile"), `PATH='${tools}'\n`);
  });

  afterAll(async () => {
    await greffe?.close();
    fs.rmSync(scratch, { recursive: true, force: true });
    expect(greffe?.errors).toEqual([]);
  });

  test("holds what it needs, with its licences, and nothing else", () => {
    const app = path.join(installed, "resources", "app");
    const list = (folder: string) => fs.readdirSync(path.join(app, folder)).sort();
    expect(list(".")).toEqual(["LICENSE", "assets", "dist", "node_modules", "package.json"]);
    expect(list("assets")).toEqual(["icons", "samples", "templates"]);
    expect(list("node_modules")).toEqual(["async-mutex", "node-pty", "tslib", "z3-solver"]);
    expect(list("node_modules/node-pty")).toEqual(["LICENSE", "build", "lib", "package.json"]);
    expect(list("node_modules/z3-solver")).toContain("LICENSE.txt");
    expect(list("dist/renderer").some((file) => file.endsWith(".woff2"))).toBe(true);
    const links = fs.readdirSync(installed, { recursive: true, withFileTypes: true }).filter((e) => e.isSymbolicLink());
    expect(links).toEqual([]);
    expect(fs.readFileSync(path.join(app, "dist/third-party-licences.txt"), "utf8")).toMatch(
      /@codemirror\/view[^]*SIL OPEN FONT LICENSE[^]*\nreact /i,
    );
  });

  test("has its fuses set: it runs as Node, and NODE_OPTIONS is off", () => {
    const binary = fs.readFileSync(path.join(installed, "greffe"));
    // Electron's marker is followed by a version, a length and a digit for each fuse.
    const marker = "dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX";
    const wire = binary.indexOf(marker) + marker.length + 2;
    expect(binary.toString("latin1", wire, wire + 3)).toBe("100");
  });

  test("runs the sample's tests, and accepts a new output", async () => {
    const ui = parts(greffe.page);
    await ui.button("Run all tests").click();
    await ui.summaryIs("6 passed, 0 failed");
    const editor = editorOf(greffe);
    await editor.open("allowance.catala_en");
    await editor.select("$420 +");
    await greffe.page.keyboard.type("$450 +");
    await greffe.menu("file.save");
    await ui.button("Run all tests").click();
    await ui.summaryIs("5 passed, 1 failed");
    await ui.button("Accept new output").click();
    await ui.summaryIs("6 passed, 0 failed");
    expect(greffe.read("tests/examples.catala_en")).toContain("$620.00");
  });

  test("tests, proves and builds in its terminal", async () => {
    await parts(greffe.page).button("Terminal").click();
    expect(await type("command -v node")).toMatch(/status 1/);
    expect(await type("clerk test")).toMatch(/ALL TESTS PASSED[^]*status 0/);
    expect(await type("catala proof fee.catala_en 2>&1 | tail -4")).toContain("age : 18");
    expect(await type("clerk build winter-warmth")).toMatch(/Build successful[^]*status 0/);
    expect(greffe.read("_targets/winter-warmth/python/Allowance.py")).toContain("winter_allowance");
  });

  test("finds a gap in the window, which takes Z3 in the core's process", async () => {
    await greffe.menu("gaps.check");
    const verdict = greffe.page.getByRole("status", { name: "Result of the check" });
    await eventually(() => verdict.innerText()).toMatch(/^1 confirmed/);
    await greffe.page.getByRole("article", { name: /^No rule gives fee when age is 18/ }).waitFor();
  });

  test("builds a target in the window", async () => {
    fs.rmSync(path.join(greffe.project, "_targets"), { recursive: true });
    await greffe.menu("view.build");
    await parts(greffe.page).button("Build winter-warmth").click();
    const state = greffe.page.getByRole("status", { name: "State of winter-warmth", exact: true });
    await eventually(() => state.textContent()).toBe("Built in _targets/winter-warmth");
    expect(greffe.read("_targets/winter-warmth/c/Allowance.c")).toContain("WinterAllowance");
  });

  test("opens a double-clicked file in the running instance", async () => {
    const { program, args, environment } = greffe.command;
    const url = pathToFileURL(path.join(greffe.project, "means.catala_en")).href;
    await promisify(execFile)(program, [...args, url], { env: environment });
    await parts(greffe.page).tab("means.catala_en").waitFor();
  });

  test("puts its commands on the PATH, keeps them working once moved, and takes them off", async () => {
    const profile = path.join(greffe.home, ".bashrc");
    fs.writeFileSync(profile, "alias ll='ls -l'\n");
    const outside = () =>
      spawnSync("/bin/bash", ["-ic", "clerk test"], {
        cwd: greffe.project,
        env: { HOME: greffe.home, PATH: tools },
        detached: true,
      }).status;
    const choose = async (button: string, notice: string) => {
      await greffe.answerDialogs({ button });
      await greffe.menu("help.outsideCommands");
      await parts(greffe.page).sees(notice);
    };

    expect(outside()).toBe(127);
    await choose("Add", "work in the terminals that you open");
    expect(outside()).toBe(0);

    await greffe.quit();
    fs.renameSync(installed, (installed = `${installed} 2`));
    greffe = await start({ folder: greffe.folder });
    await parts(greffe.page).button("Run all tests").waitFor();
    expect(outside()).toBe(0);

    await choose("Remove", "no longer on your PATH");
    expect([outside(), fs.readFileSync(profile, "utf8")]).toEqual([127, "alias ll='ls -l'\n"]);
  });
});
