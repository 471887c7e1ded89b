// The project's files and settings, and the window around them.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launch, type Greffe } from "./support/launch";
import { eventually, parts } from "./support/window";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;

async function start(options: Parameters<typeof launch>[0]) {
  greffe = await launch(options);
  ui = parts(greffe.page);
}
async function end() {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
}
const exists = (file: string) => fs.existsSync(path.join(greffe.project, file));
const field = (name: string) => greffe.page.getByRole("textbox", { name, exact: true });

async function onFile(name: string, action: string) {
  await ui.file(name).click({ button: "right" });
  await ui.menuItem(action).click();
}
async function giveName(name: string) {
  await field("Name").fill(name);
  await greffe.page.keyboard.press("Enter");
}

describe("in the sample", () => {
  beforeAll(() => start({ sample: "en" }));
  afterAll(end);

  test("files are made, renamed, moved and trashed, and their unsaved text follows them", async () => {
    await ui.button("New folder…").click();
    await giveName("annexes");
    await ui.file("annexes").waitFor();
    await ui.button("New file…").click();
    await giveName("means");
    await ui.sees("There is already a means.catala_en here.");
    await giveName("what?");
    await ui.sees("A name cannot contain ?");
    await giveName("schedule");
    await ui.focusIsOn(ui.editor);
    expect(greffe.read("schedule.catala_en")).toBe("# Schedule\n\n");

    await ui.append("Not saved yet.");
    await ui.file("schedule.catala_en").press("F2");
    await giveName("annexe é");
    await ui.tab("annexe é.catala_en unsaved").waitFor();
    await ui.file("annexe é.catala_en").dragTo(ui.file("annexes"));
    await eventually(() => exists("annexes/annexe é.catala_en")).toBe(true);
    await ui.button("Undo").last().click();
    await eventually(() => exists("annexe é.catala_en")).toBe(true);
    await onFile("annexe é.catala_en", "Move to…");
    await ui.button(/Folder$/).click();
    await greffe.page.getByRole("option", { name: "tests" }).click();
    await ui.button("Move").click();
    await ui.dialog.waitFor({ state: "detached" });
    await ui.button("Save").click();
    await eventually(() => exists("tests/annexe é.catala_en") && greffe.read("tests/annexe é.catala_en")).toBe(
      "# Schedule\n\nNot saved yet.",
    );

    await onFile("annexe é.catala_en", "Move to the trash…");
    await ui.button("Move to the trash").click();
    await ui.file("annexe é.catala_en").waitFor({ state: "detached" });
    expect(exists("tests/annexe é.catala_en")).toBe(false);
    expect(await ui.tabNames()).toEqual(["allowance.catala_en"]);
  });

  test("changes made outside appear by themselves", async () => {
    greffe.write("notes.catala_en.txt", "First thoughts.");
    await ui.file("notes.catala_en.txt").click();
    await ui.sees("is not read as Catala");
    greffe.write("notes.catala_en.txt", "Second thoughts.");
    await ui.sees("Second thoughts.");
    await greffe.page.keyboard.press("ControlOrMeta+W");
  });

  test("the settings page edits clerk.toml and keeps its comments", async () => {
    const before = greffe.read("clerk.toml");
    await ui.command("Project settings");
    await field("Name of the target").fill("");
    await ui.button("Save settings").click();
    await ui.sees("Give this target a name.");
    expect(greffe.read("clerk.toml")).toBe(before);

    await field("Name of the target").fill("warmth");
    await field("Modules").fill("Allowance,Households, Means,");
    await greffe.page.getByText("OCaml", { exact: true }).click();
    await greffe.page.keyboard.press("ControlOrMeta+S");
    await eventually(() => greffe.read("clerk.toml")).toBe(
      before.replace("winter-warmth", "warmth").replace('"ocaml", ', ""),
    );
    await ui.sees("The project’s settings were saved.");
    await greffe.page.keyboard.press("ControlOrMeta+W");
  });

  test.skipIf(process.platform === "win32")(
    "terminals have tabs, follow their size, copy, paste and link to places",
    async () => {
      const { page } = greffe;
      const input = page.locator(".xterm-helper-textarea");
      const rows = async (label: string) => {
        await input.focus();
        await page.keyboard.type(`echo ${label} $(stty size)\n`);
        const size = new RegExp(`${label}\\s(\\d+)\\s\\d+`);
        await eventually(ui.terminalText).toMatch(size);
        return Number(size.exec(await ui.terminalText())![1]);
      };
      const prompt = () => eventually(async () => (await ui.terminalText()).trim()).toMatch(/[#$%>]$/);
      await ui.button("Terminal").click();
      await prompt();
      const before = await rows("before");
      for (let step = 0; step < 3; step++)
        await page.getByRole("separator", { name: "Height of the panel" }).press("ArrowUp");
      await eventually(() => page.locator(".xterm-rows > div").count()).toBeGreaterThan(before);
      expect(await rows("after")).toBeGreaterThan(before);

      await ui.button("New terminal").click();
      await eventually(ui.terminalText).not.toContain("before");
      await ui.focusIsOn(input);
      await prompt();
      await greffe.call("clipboard.write", { text: "echo means.catala_en:$((3 + 5)).1" });
      await page.keyboard.press("ControlOrMeta+V");
      await eventually(ui.terminalText).toContain("$((3");
      await page.keyboard.press("Enter");
      const line = page.locator(".xterm-rows > div", { hasText: /^means\.catala_en:8/ });
      await line.waitFor();
      // xterm forgets the link under the pointer when the prompt is drawn.
      await prompt();
      const { x, y, height } = (await line.boundingBox())!;
      await page.mouse.move(x + 30, y + height / 2, { steps: 3 });
      await page.locator(".xterm-cursor-pointer").waitFor();
      await page.mouse.click(x + 30, y + height / 2);
      await ui.tab("means.catala_en").waitFor();
      await page.locator('.cm-content[aria-label$=" means.catala_en"]:focus').waitFor();

      await page.mouse.click(x + 400, y + height / 2, { clickCount: 3 });
      await page.keyboard.press("ControlOrMeta+C");
      await eventually(async () => (await greffe.call("clipboard.read")).value.trim()).toBe("means.catala_en:8.1");
      await ui.button("End this terminal").click();
      await eventually(ui.terminalText).toContain("after");
    },
  );

  test("tabs, layout, theme, zoom and language come back at the next start", async () => {
    const sidebarWidth = () => greffe.page.locator("[data-view='tests']").evaluate((view) => view.clientWidth);
    await ui.goTo("households.catala_en");
    await ui.goTo("allowance.catala_en");
    const tabs = await ui.tabNames();
    const narrow = await sidebarWidth();
    await greffe.page.getByRole("separator", { name: "Width of the sidebar" }).press("ArrowRight");
    await eventually(sidebarWidth).toBeGreaterThan(narrow);
    const wide = await sidebarWidth();

    await greffe.menu("app.settings");
    await ui.dialog.getByText("Dark").click();
    await ui.button("Zoom in").click();
    await ui.sees("110%");
    await ui.dialog.getByText("Français").click();
    await ui.button("Terminé").click();
    await ui.button("Lancer tous les tests").waitFor();

    await greffe.quit();
    await start({ folder: greffe.folder });
    const { page } = greffe;
    await ui.button("Lancer tous les tests").waitFor();
    expect(await page.locator(".tab").allInnerTexts()).toEqual(tabs);
    expect(await page.locator(".tab[aria-selected='true']").innerText()).toBe("allowance.catala_en");
    expect(Math.abs((await sidebarWidth()) - wide)).toBeLessThanOrEqual(2);
    expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
    expect(
      await (await greffe.app.browserWindow(page)).evaluate((window) => window.webContents.getZoomFactor()),
    ).toBeCloseTo(1.1);
  });
});

describe("from the welcome screen", () => {
  beforeAll(() => start({}));
  afterAll(end);

  test.each(["English", "Français", "Polski"])("a new project in %s starts with tests that pass", async (language) => {
    await ui.button(/^New project/).click();
    await ui.button("Create the project").click();
    await ui.sees("Type a name.");
    await ui.dialog.getByText(language).click();
    await giveName(`Act in ${language}`);
    await greffe.page.getByRole("heading", { name: `Act in ${language}`, level: 1 }).waitFor();
    await ui.button("Run all tests").click();
    await eventually(() => ui.summary.innerText()).toMatch(/^[1-9] passed, 0 failed$/);
    await ui.command("Close the project");
  });

  test("recent projects open again, and can be forgotten", async () => {
    await ui.button("Remove Act in Polski from this list").click();
    await ui.button(/^Act in Polski/).waitFor({ state: "detached" });
    await ui.button(/^Act in English/).click();
    await ui.editor.waitFor();
  });

  test("a single file opens, with no clerk.toml", async () => {
    const source =
      "# Alone\n\n```catala\n#[test]\ndeclaration scope A:\n  output x content integer\nscope A:\n  definition x equals 1\n```\n";
    greffe.write("alone.catala_en", source);
    await greffe.answerDialogs({ path: path.join(greffe.project, "alone.catala_en") });
    await ui.command("Open a file…");
    await ui.tab("alone.catala_en").waitFor();
    await ui.button("Run all tests").click();
    await ui.summaryIs("1 passed, 0 failed");
  });
});
