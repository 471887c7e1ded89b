import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

const TARGET = "winter-warmth";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
let settings: string;
beforeAll(async () => {
  greffe = await launch({ sample: "en" });
  ui = parts(greffe.page);
  settings = greffe.read("clerk.toml");
  await greffe.resize(1100, 700);
  await greffe.answerDialogs({});
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const exists = (file: string) => fs.existsSync(path.join(greffe.project, file));
const state = (language?: string) =>
  greffe.page.getByRole("status", { name: `State of ${TARGET}${language ? ` in ${language}` : ""}`, exact: true });
const stateIs = (language: string | undefined, text: RegExp) =>
  eventually(() => state(language).textContent()).toMatch(text);
const build = () => ui.button(`Build ${TARGET}`).click();
const testIn = (language: string) => ui.button(`Test ${TARGET} in ${language}`).click();

// Each test goes on from where the one before left the project.

test("Build writes each language, asks nothing, and Show in folder leads there", async () => {
  await ui.button("Build").click();
  await stateIs(undefined, /^Not built yet$/);
  expect(await ui.button(`Show in folder: ${TARGET}`).isDisabled()).toBe(true);
  await checkScreen(greffe, "build");
  await ui.button(`Build ${TARGET}`).press("Enter");
  await stateIs(undefined, /^Built in _targets\/winter-warmth$/);
  await ui.focusIsOn(ui.button(`Build ${TARGET}`));
  for (const file of ["c/Allowance.c", "java/Allowance.java", "ocaml/Allowance.ml", "python/Allowance.py"])
    expect(exists(`_targets/${TARGET}/${file}`), file).toBe(true);
  expect(await greffe.dialogsShown()).toEqual([]);

  await greffe.app.evaluate(({ shell }) => {
    shell.showItemInFolder = (item) => void (process.env.REVEALED = item);
  });
  await ui.button(`Show in folder: ${TARGET}`).click();
  await eventually(() => greffe.app.evaluate(() => process.env.REVEALED)).toBe(
    path.join(greffe.project, "_targets", TARGET),
  );
});

test("Run CI tests in all four languages, and runs nothing that came in the project's build folder", async () => {
  greffe.write("_build/libcatala/python/fractions.py", `open(${JSON.stringify(greffe.project + "/ran")}, "w")`);
  await ui.button("Run CI").click();
  await ui.sees("CI passed: all the tests pass");
  for (const language of ["C", "Java", "OCaml", "Python"]) await stateIs(language, /^\d+ tests passed$/);
  expect(exists("ran")).toBe(false);
  expect(await greffe.dialogsShown()).toEqual([]);
  await checkScreen(greffe, "build-ci");
}, 600_000);

test("each failed test is named, and the others still run", async () => {
  const scope = (name: string, holds: boolean) =>
    `#[test]\ndeclaration scope ${name}:\n  output x content integer\nscope ${name}:\n  definition x equals 1\n  assertion x = ${holds ? 1 : 2}\n`;
  const before = parseInt((await state("Python").textContent())!);
  greffe.write(
    "tests/more.catala_en",
    "```catala\n" + scope("Wrong", false) + scope("Été", true) + scope("Worse", false) + "```\n",
  );
  await stateIs(undefined, /out of date/);
  await ui.sees("CI passed, but the project has changed since.");
  await testIn("Python");
  await stateIs("Python", new RegExp(`^2 of ${before + 3} tests failed$`));
  await ui.sees("Worse. It fails in Greffe too");
  await greffe.page.getByText("Technical report").first().click();
  await ui.sees(/^\[ERROR\] At tests\/more.catala_en:7/);
  await checkScreen(greffe, "build-failed");

  await ui.button("Run CI").click();
  await ui.sees("CI failed: some tests do not pass, so nothing was built.");
  await ui.file("more.catala_en").waitFor();
  fs.rmSync(path.join(greffe.project, "tests/more.catala_en"));
  // The rows beneath it move up, and the next test clicks one.
  await ui.file("more.catala_en").waitFor({ state: "detached" });
});

test("a build uses unsaved text and says so, and an error leads to its place", async () => {
  await ui.file("means.catala_en").click();
  await ui.append("\n```catala-metadata\ndeclaration unsaved_amount content money equals 3\n```\n");
  await ui.tab("Build").click();
  await ui.sees("Builds use the text on screen");
  await build();
  await stateIs(undefined, /^The project has errors to correct first$/);
  await checkScreen(greffe, "build-errors");
  const error = () => eventually(() => greffe.page.getByRole("alert").innerText());
  await greffe.call("settings.update", { language: "fr" });
  await error().toContain("argent");
  await greffe.call("settings.update", { language: "en" });
  await error().toContain("money");
  await greffe.page
    .getByRole("alert")
    .getByRole("button", { name: /means.catala_en, line/ })
    .click();
  await eventually(() => greffe.page.evaluate(() => getSelection()!.toString())).toBe("3");
  await greffe.page.keyboard.insertText("$3");
  await ui.tab("Build").click();
  await build();
  await stateIs(undefined, /^Built in [^ ]+$/);
  expect(greffe.read(`_targets/${TARGET}/python/Means.py`)).toContain("unsaved_amount");
  expect(greffe.read("means.catala_en")).not.toContain("unsaved_amount");
  await ui.button("Save all").click();
});

test("Clean deletes what was built, and never the project", async () => {
  await ui.button("Clean").click();
  await ui.sees("What was built has been deleted.");
  await stateIs(undefined, /^Not built yet$/);
  expect([exists("_build"), exists("_targets")]).toEqual([false, false]);

  greffe.write("clerk.toml", settings.replace("[project]", '[project]\nbuild_dir = "tests"\ntarget_dir = "."'));
  await ui.button("Clean").click();
  await ui.sees("Kept because of files that no build made");
  await build();
  await ui.sees('"tests" holds files that clerk did not make');
  expect(fs.readdirSync(path.join(greffe.project, "tests"))).toEqual(["examples.catala_en", "rulings.catala_en"]);
});

test("the project's own program waits for trust, and Stop ends it", async () => {
  const pidFile = path.join(greffe.folder, "pid");
  const endless = `require("fs").writeFileSync(${JSON.stringify(pidFile)}, String(process.pid)); setInterval(() => {}, 1000)`;
  const python = JSON.stringify([process.execPath, "-e", endless, "--"]);
  greffe.write("clerk.toml", `${settings}\n[variables]\nPYTHON = ${python}\nJAVAC = "no-such-javac"\n`);
  await stateIs(undefined, /out of date/);
  await build();
  await stateIs(undefined, /^Built in/);
  await testIn("Python");
  await stateIs("Python", /^Needs your trust/);
  await checkScreen(greffe, "build-trust");
  await ui.button("Trust this project…").click();
  await eventually(greffe.dialogsShown).toHaveLength(1);
  expect(fs.existsSync(pidFile)).toBe(false);

  await greffe.answerDialogs({ button: "Trust this project" });
  await ui.button("Trust this project…").click();
  const pid = () => Number(fs.existsSync(pidFile) && fs.readFileSync(pidFile, "utf8"));
  await eventually(pid).toBeGreaterThan(0);
  await checkScreen(greffe, "build-running");
  await ui.button("Stop").click();
  await stateIs("Python", /^Stopped$/);
  await eventually(() => isAlive(pid())).toBe(false);
});

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test("a missing toolchain is named, with how to install it", async () => {
  await testIn("Java");
  await stateIs("Java", /^Its tools are not installed$/);
  await ui.sees("This needs a Java development kit, version 17 or later");
  await ui.sees(/install .*(jdk|temurin)/i);
  await checkScreen(greffe, "build-toolchain");
});

test("a mistake in the settings holds everything back, and no target leads to the settings", async () => {
  greffe.write("clerk.toml", settings.replace("[project]", "[project]\nbuild_dri = 'out'"));
  await eventually(() => ui.button("Clean").isDisabled()).toBe(true);
  await greffe.page.getByRole("tabpanel", { name: "Build" }).getByText("build_dri").waitFor();

  greffe.write("clerk.toml", "");
  await ui.sees("This project has no target");
  await checkScreen(greffe, "build-empty");
  await ui.button("Add a target in the settings").click();
  await ui.button("Add a target").waitFor();
});
