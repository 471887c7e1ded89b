// What the user sees when a file is at risk, and the way out that each screen offers.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

const LAW = "law.catala_en";
const cram =
  "```catala\ndeclaration scope A:\n  output x content integer\nscope A:\n  definition x equals 1\n```\n\n```catala-test-cli\n$ catala test-scope A\n```\n";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
beforeAll(async () => {
  const old = Buffer.from(`# Caf\xe9\n\n${cram}`, "latin1");
  greffe = await launch({ files: { [LAW]: "# Act\n\n", "tests/old.catala_en": old } });
  ui = parts(greffe.page);
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const press = (keys: string) => greffe.page.keyboard.press(keys);
const side = (name: string | RegExp) => greffe.page.getByRole("textbox", { name }).innerText();
const onDisk = () => greffe.read(LAW);
const storedTexts = (pattern: RegExp) =>
  fs
    .readdirSync(greffe.userData, { recursive: true, encoding: "utf8" })
    .filter((file) => pattern.test(file))
    .map((file) => fs.readFileSync(path.join(greffe.userData, file), "utf8"));

test("closing a tab asks about unsaved text", async () => {
  await ui.append("One.");
  await press("ControlOrMeta+W");
  await ui.button("Cancel").click();
  await ui.tab("law.catala_en unsaved").waitFor();
  await press("ControlOrMeta+W");
  await ui.dialog.getByRole("button", { name: "Save", exact: true }).click();
  await ui.sees("No file is open");
  expect(onDisk()).toBe("# Act\n\nOne.");

  await ui.file(LAW).click();
  await ui.append(" Regretted.");
  await press("ControlOrMeta+W");
  await ui.button("Don’t save").click();
  await ui.sees("No file is open");
  expect(onDisk()).toBe("# Act\n\nOne.");
});

test("an earlier version can be compared, restored, and the restoring undone", async () => {
  await ui.file(LAW).click();
  await ui.command("Earlier versions");
  await greffe.page.getByRole("option", { name: /^Unsaved text, set aside/ }).click();
  await eventually(() => side(/\d:\d\d/)).toContain("One. Regretted.");
  await ui.button("Restore this version").click();
  await eventually(onDisk).toBe("# Act\n\nOne. Regretted.");
  await ui.button("Undo").click();
  await eventually(onDisk).toBe("# Act\n\nOne.");
  await press("ControlOrMeta+W");
});

test.each([
  ["Take the disk’s version", "Theirs, 1.", "Theirs, 1."],
  ["Keep my version", "Theirs, 2.", "Theirs, 1. Mine."],
])("a file changed outside under unsaved text shows both versions: %s", async (choice, theirs, kept) => {
  await ui.append(" Mine.");
  await ui.tab("law.catala_en unsaved").waitFor();
  await eventually(async () => (await greffe.call("documents.open", { file: LAW })).value.text).toContain("Mine.");
  greffe.write(LAW, `# Act\n\n${theirs}`);
  await ui.button("Compare both versions").waitFor();
  await press("ControlOrMeta+S");
  expect(await side("On the disk")).toContain(theirs);
  expect(await side("Your unsaved text")).toContain("Mine.");
  expect(onDisk()).toBe(`# Act\n\n${theirs}`);
  await ui.button(choice).click();
  await ui.tab(LAW).waitFor();
  await eventually(() => ui.editor.innerText()).toContain(kept);
  expect(onDisk()).toBe(`# Act\n\n${kept}`);
});

test("a save that fails says why, keeps the text, and offers a copy", async () => {
  const before = onDisk();
  await ui.append(" Kept.");
  fs.chmodSync(path.join(greffe.project, LAW), 0o444);
  await press("ControlOrMeta+S");
  expect(await greffe.page.getByRole("alert").filter({ hasText: LAW }).innerText()).toContain("read-only");
  expect(onDisk()).toBe(before);

  const copy = path.join(greffe.folder, "copy.catala_en");
  await greffe.answerDialogs({ path: copy });
  await ui.button("Save a copy…").click();
  await ui.sees("A copy was saved");
  await checkScreen(greffe, "not-saved");
  expect(fs.readFileSync(copy, "utf8")).toBe(`${before} Kept.`);
  fs.chmodSync(path.join(greffe.project, LAW), 0o644);
  await ui.button("Try again").click();
  await eventually(onDisk).toBe(`${before} Kept.`);
  await ui.button("Try again").waitFor({ state: "detached" });
});

test("a file that must become UTF-8 to hold its output says so", async () => {
  await ui.button("Run all tests").click();
  await ui.sees("No output has been recorded yet");
  await ui.button("Accept new output").click();
  await ui.sees(/UTF-8/);
  await ui.summaryIs("1 passed, 0 failed");
  expect(greffe.read("tests/old.catala_en")).toMatch(/^# Café\n[^]*│ x = 1\n/);
});

test("a project's own program runs only once the user trusts the project", async () => {
  const metadata = "```catala-metadata\ndeclaration seven content integer\n```\n";
  const uses =
    "#[test]\ndeclaration scope B:\n  output x content integer\nscope B:\n  definition x equals Outside.seven";
  greffe.write("outside.catala_en", `> Module Outside external\n\n${metadata}`);
  greffe.write("outside.js", "exports.seven = 7n;\n");
  greffe.write("uses.catala_en", "> Using Outside\n\n```catala\n" + uses + "\n```\n");
  await ui.test("B").waitFor();
  await ui.button("Run all tests").click();
  await ui.summaryIs("1 passed, 1 failed");
  await checkScreen(greffe, "needs-trust");
  await greffe.answerDialogs({ button: "Trust this project" });
  await ui.button("Trust this project…").click();
  await ui.summaryIs("2 passed, 0 failed");
  await ui.button("Trust this project…").waitFor({ state: "detached" });
});

test("unsaved text comes back after the app is killed, and says so", async () => {
  const before = onDisk();
  await ui.file(LAW).click();
  await ui.append(" Recovered.");
  await eventually(() => storedTexts(/recovery.*\.json$/).join()).toContain("Recovered.");
  await greffe.kill();

  greffe = await launch({ folder: greffe.folder, files: {} });
  ui = parts(greffe.page);
  await ui.sees("has brought them back");
  await checkScreen(greffe, "recovered");
  expect(onDisk()).toBe(before);
  await ui.button("Save").first().click();
  await eventually(onDisk).toBe(`${before} Recovered.`);
  await greffe.page.getByText("has brought them back").waitFor({ state: "detached" });
});

test("a fault in one view spares the others, shows no stack trace, and goes to the log", async () => {
  // The file tree sorts with a collator.
  const collator = await greffe.page.evaluateHandle(() => {
    const { Collator } = Intl;
    Object.assign(Intl, { Collator: undefined });
    return Collator;
  });
  greffe.write("new.catala_en", "");
  await ui.sees("This view could not be shown");
  expect(await greffe.page.locator("body").innerText()).not.toMatch(/TypeError|index\.js/);
  expect(await ui.editor.innerText()).toContain("Recovered.");
  await eventually(() => storedTexts(/\.log$/).join()).toContain("Collator");

  await collator.evaluate((Collator) => void Object.assign(Intl, { Collator }));
  await ui.button("Try again").click();
  await ui.file("new.catala_en").waitFor();
});
