// axe-core on every screen, in both themes. With SCREENSHOTS=1, each is also pictured in both languages.
import { afterAll, beforeAll, expect, test } from "vitest";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
beforeAll(async () => {
  greffe = await launch();
  ui = parts(greffe.page);
  await greffe.resize(1100, 700);
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const press = (keys: string) => greffe.page.keyboard.press(keys);

const check = (screen: string) => checkScreen(greffe, screen);

async function checkDialog(screen: string) {
  await ui.dialog.waitFor();
  await check(screen);
  await press("Escape");
  await ui.dialog.waitFor({ state: "detached" });
}

test("before a project is open", async () => {
  await ui.button(/^Open a copy of the sample/).waitFor();
  await check("welcome");
  await ui.button(/^New project/).click();
  await checkDialog("new-project");
  await ui.button("Settings…").click();
  await checkDialog("settings");
  await press("F1");
  await checkDialog("syntax-dialog");
});

test("reading and finding", async () => {
  await ui.button(/^Open a copy of the sample/).click();
  await ui.summaryIs("6 tests, not run yet");
  await ui.editor.waitFor();
  await check("project");
  await ui.button("Take the tour").click();
  await ui.sees("The law comes first");
  await check("tour");
  await ui.button("Leave the tour").click();
  await press("ControlOrMeta+P");
  await greffe.page.getByRole("option", { name: /^Section 1\./ }).waitFor();
  await checkDialog("quick-open");
  await press("ControlOrMeta+Shift+P");
  await checkDialog("commands");
  await ui.file("means.catala_en").click({ button: "right" });
  await checkDialog("file-menu");
  await press("ControlOrMeta+N");
  await checkDialog("new-file");
  await press("F1");
  await ui.sees("Law and code");
  await check("syntax");
  await press("ControlOrMeta+W");
  await ui.command("Project settings");
  await ui.button("Save settings").waitFor();
  await check("project-settings");
  await press("ControlOrMeta+W");
});

test("the toolbar fits in French, from the smallest window at 150% upwards", async () => {
  const { page } = greffe;
  const window = await greffe.app.browserWindow(page);
  await greffe.call("settings.update", { language: "fr", zoom: 1.5 });
  await ui.button("Lancer tous les tests").waitFor();
  // Each label comes back at one of these widths.
  for (const width of [508, 620, 700, 760, 900]) {
    await window.evaluate((window, width) => window.setContentSize(width * 1.5, 700), width);
    await page.waitForFunction((width) => innerWidth === width, width);
    await eventually(() => page.locator(".toolbar").evaluate((bar) => bar.scrollWidth)).toBe(width);
    for (const name of ["Schémas", "Essayer un cas", "Chercher lacunes et conflits"]) await ui.button(name).waitFor();
  }
  await greffe.call("settings.update", { language: "en", zoom: 1 });
  await greffe.resize(1100, 700);
  await ui.button("Run all tests").waitFor();
});

test("the controls of the find bar, the diagrams and a target stay within the smallest window, in French", async () => {
  const { page } = greffe;
  async function fits(parts: string) {
    await page.locator(parts).first().waitFor();
    const overflow = (nodes: Element[]) => Math.max(...nodes.map((node) => node.scrollWidth - node.clientWidth));
    await eventually(() => page.locator(parts).evaluateAll(overflow)).toBe(0);
  }
  await greffe.call("settings.update", { language: "fr" });
  await ui.button("Lancer tous les tests").waitFor();
  await greffe.resize(760, 480);
  await ui.editor.focus();
  await press("ControlOrMeta+F");
  await fits(".find-bar, .find-bar > .row");
  await press("Escape");
  await greffe.menu("view.build");
  await fits(".build-target-head");
  await press("ControlOrMeta+W");
  await greffe.menu("diagram.scopes");
  await fits(".diagram-caption");
  await page.getByRole("radiogroup").getByText("Exceptions").click();
  // With no scope chosen, it shows one of the law and not an example.
  await ui.button(/^WinterAllowance/).waitFor();
  await page.locator(".diagram-title").waitFor();
  await fits(".diagram-bar");
  await press("ControlOrMeta+W");
  await greffe.call("settings.update", { language: "en" });
  await greffe.resize(1100, 700);
  await ui.button("Run all tests").waitFor();
});

test("testing", async () => {
  await ui.goTo("Section 5. Older residents");
  await ui.editor.locator(".code-literal", { hasText: "$560" }).dblclick();
  await greffe.page.keyboard.type("575");
  await press("F5");
  await ui.summaryIs("4 passed, 2 failed");
  await check("changed-output");
  await ui.button("Accept new output").click();
  await ui.summaryIs("5 passed, 1 failed");
  await check("accepted");
  await ui.button("Next failed test").click();
  await ui.button("Filter the tests").click();
  await ui.sees("This assertion does not hold");
  await check("failed-assertion");
  await ui.button("Filter the tests").click();
  await ui.button("Terminal").click();
  await ui.focusIsOn(greffe.page.locator(".xterm-helper-textarea"));
  await greffe.page.keyboard.type("clerk test\n");
  await eventually(ui.terminalText).toContain("RATIO");
  await check("terminal");
  await ui.button("Hide the panel").click();
});

test("keeping work", async () => {
  greffe.write("clerk.toml", "[project\n");
  greffe.write("act.catala_en", "# Act\n\nThe fee is $10, payable each year.\n");
  await ui.command("Save all");
  await ui.tab("allowance.catala_en").click();
  await ui.command("Earlier versions");
  await ui.sees("Current text");
  await check("history");

  await greffe.answerDialogs({ path: greffe.project });
  await ui.command("Open a project…");
  await ui.sees("This project has no tests");
  await ui.button(/^clerk\.toml, line/).waitFor();
  await ui.append("It is waived for children.");
  await press("ControlOrMeta+W");
  await checkDialog("unsaved");
  greffe.write("act.catala_en", "# Act\n\nThe fee is $12, payable each year.\n");
  await ui.button("Compare both versions").waitFor();
  await check("changed-outside");
  await ui.button("Compare both versions").click();
  await check("two-versions");
  await ui.button("Keep my version").click();
  await ui.tab("act.catala_en").waitFor();
  await press("ControlOrMeta+W");
  await ui.sees("No file is open");
  await check("nothing-open");
  await ui.command("Close the project");
  await ui.sees("Recent projects");
  await check("recent");
});
