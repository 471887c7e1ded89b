import { afterAll, beforeAll, expect, test } from "vitest";
import { editorOf } from "./support/editor";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
let editor: ReturnType<typeof editorOf>;
beforeAll(async () => {
  greffe = await launch({ sample: "en" });
  ui = parts(greffe.page);
  editor = editorOf(greffe);
  await greffe.resize(1100, 700);
  await greffe.page.getByRole("status").filter({ hasText: "New to Greffe?" }).getByRole("button").last().click();
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const result = () => greffe.page.getByRole("status", { name: "Result of the check" });
const resultIs = (text: string) => eventually(() => result().innerText()).toBe(text);
const finding = (name: RegExp) => greffe.page.getByRole("article", { name });
const diagram = () => greffe.page.locator(".canvas-frame");
const rule = (article: string) => diagram().locator(".branch-rule", { hasText: article });
const item = (name: string) => diagram().getByRole("button", { name: new RegExp(`^${name} `) });
const topOf = async (part) => (await part.boundingBox()).y;
const view = (name: string) => greffe.page.getByRole("radiogroup", { name: "Diagram" }).getByText(name).click();

function amend(file: string, from: string, to: string) {
  expect(greffe.read(file)).toContain(from);
  greffe.write(file, greffe.read(file).replace(from, to));
}

async function choose(picker: RegExp, typed: string) {
  await ui.button(picker).click();
  await greffe.page.getByRole("searchbox", { name: "Type to narrow the list" }).fill(typed);
  await eventually(() => greffe.page.getByRole("option").allInnerTexts()).toEqual([expect.stringContaining(typed)]);
  await greffe.page.getByRole("option").click();
  await greffe.page.getByRole("listbox").waitFor({ state: "hidden" });
}

// Each test goes on from where the one before left the project.

test("a variable's exception tree opens from the editor, and leads back to the source", async () => {
  await editor.open("allowance.catala_en");
  await editor.moveAfter("output basic_am");
  await greffe.page.keyboard.press("ControlOrMeta+Shift+X");
  await greffe.page.getByRole("group", { name: "Rules and exceptions of basic_amount" }).waitFor();
  expect(await rule("Section 6").locator("pre").allInnerTexts()).toEqual([
    "household.dwelling with pattern Lighthouse",
    "$900",
  ]);
  expect(await topOf(rule("Section 4"))).toBeLessThan(await topOf(rule("Section 5")));
  expect(await topOf(rule("Section 5"))).toBeLessThan(await topOf(rule("Section 6")));
  await checkScreen(greffe, "exceptions");

  await ui.button("Section 5. Older residents").click();
  await editor.cursorLine().toBe("label older_rate");
  await ui.tab("Diagrams").click();
  await choose(/Variable$/, "entit");
  await rule("By default").waitFor();
});

test("a diagram pans and zooms by pointer, wheel and keyboard", async () => {
  const { mouse, keyboard } = greffe.page;
  const box = () => rule("By default").boundingBox();
  const shift = async (from) => Math.round((await box()).x - from.x);
  const frame = await diagram().boundingBox();
  const start = await box();
  await mouse.move(frame.x + 20, frame.y + 20);
  await mouse.down();
  await mouse.move(frame.x + 70, frame.y + 20);
  await mouse.up();
  await eventually(() => shift(start)).toBe(50);
  await mouse.wheel(30, 0);
  await eventually(() => shift(start)).toBe(20);
  await keyboard.press("ArrowLeft");
  await eventually(() => shift(start)).toBe(100);

  await keyboard.press("+");
  await eventually(async () => (await box()).width / start.width).toBeCloseTo(1.25);
  await keyboard.down("Control");
  await mouse.wheel(0, 100);
  await keyboard.up("Control");
  await eventually(async () => (await box()).width / start.width).toBeLessThan(1.1);
  await keyboard.press("0");
  await eventually(box).toEqual(start);
});

test("after a test has run, the branch that applied is lit", async () => {
  await ui.button("Run all tests").click();
  await ui.summaryIs("6 passed, 0 failed");
  await ui.test(/^LighthouseKeeper/).click();
  await ui.tab("Diagrams").click();
  await choose(/Variable$/, "basic_amount");
  await ui.sees("1 rule applied in the last run, of LighthouseKeeper");
  expect(await diagram().locator(".rule-fate").allInnerTexts()).toEqual([
    "Set aside by an exception",
    "Set aside by an exception",
    "Applied",
  ]);
  await checkScreen(greffe, "exceptions-lit");
});

test("the scopes lead to their variables, and a variable to its rules", async () => {
  await view("Scopes");
  await item("MeansTest").click();
  expect(await item("WinterAllowance").getAttribute("aria-description")).toBe("Uses Composition, MeansTest");
  await checkScreen(greffe, "scopes");

  await item("WinterAllowance").dblclick();
  await item("balance").click();
  expect(await item("balance").getAttribute("aria-description")).toBe("Uses basic_amount, means");
  await checkScreen(greffe, "variables");
  await greffe.page.getByText("Neighbours only").click();
  await eventually(() => diagram().locator(".item-name").allInnerTexts()).toEqual([
    "household",
    "composition",
    "means",
    "balance",
    "basic_amount",
    "amount_payable",
  ]);
  await item("amount_payable").click();
  await ui.button("Show its rules").click();
  await eventually(() => diagram().locator(".branch-rule").count()).toBe(3);
});

test("the sample has no gap and no conflict, until it changes", async () => {
  await ui.button("Check for gaps and conflicts").click();
  await resultIs("No gap and no conflict");
  await checkScreen(greffe, "gaps-none");

  amend("allowance.catala_en", "exception older_rate", "exception standard_rate");
  amend(
    "means.catala_en",
    "reduction equals $0",
    "reduction under condition income < threshold\n  consequence equals $0",
  );
  await ui.sees("Out of date: the law has changed");
  await resultIs("No gap and no conflict before the last change");
});

test("a planted conflict and gap are found, confirmed, and linked to their articles", async () => {
  await editor.text("allowance.catala_en").not.toContain("exception older_rate");
  await ui.button("Check again").click();
  await resultIs("2 confirmed faults");
  await finding(/^No rule gives reduction when /).waitFor();
  const conflict = finding(/^Section 5 and Section 6 both apply to basic_amount when .*dwelling is Lighthouse/);
  await conflict.waitFor();
  await checkScreen(greffe, "gaps");

  await conflict.getByRole("link", { name: "Section 6" }).click();
  await editor.cursorLine().toBe("label keeper_rate");
  await ui.tab("Gaps and conflicts").click();
});

test("a confirmed case opens in the form, which fails in the same way, and its run lights the tree", async () => {
  const form = greffe.page.getByRole("form", { name: "Facts" });
  await finding(/^No rule gives reduction/)
    .getByRole("button", { name: "Open the case in the form" })
    .click();
  await form.waitFor();
  expect(await form.getByRole("textbox").evaluateAll((fields) => fields.map((field) => field.value))).not.toContain("");
  await greffe.page.getByRole("alert").filter({ hasText: "None of this variable's definitions applies" }).waitFor();

  await ui.tab("Gaps and conflicts").click();
  await finding(/^Section 5 and/)
    .getByRole("button", { name: "Open the case in the form" })
    .click();
  await form.getByText("Lighthouse").first().waitFor();
  await greffe.page.getByRole("alert").filter({ hasText: "Several definitions of one variable apply" }).waitFor();

  await ui.tab("Gaps and conflicts").click();
  await finding(/^Section 5 and/)
    .getByRole("button", { name: "Show the exception tree" })
    .click();
  await ui.sees("The last run, of WinterAllowance, ended here: these rules conflict");
  expect(await diagram().locator(".rule-fate").allInnerTexts()).toEqual([
    "Set aside by an exception",
    "Applied",
    "Applied",
  ]);
  await checkScreen(greffe, "exceptions-conflict");
});

test("a confirmed case is saved as a test, which fails until the law is mended", async () => {
  await ui.tab("Gaps and conflicts").click();
  await finding(/^No rule gives reduction/)
    .getByRole("button", { name: "Open the case in the form" })
    .click();
  await ui.button("Save as test").click();
  await ui.dialog.getByRole("textbox", { name: "Title" }).fill("Income at the threshold");
  await ui.dialog.getByRole("button", { name: "Save" }).click();
  await ui.dialog.waitFor({ state: "hidden" });
  await ui.button("Run all tests").click();
  await ui.test(/Income ?at.* failed$/i).waitFor();

  amend("means.catala_en", "income < threshold", "income <= threshold");
  await ui.button("Run all tests").click();
  await ui.test(/Income ?at.* passed$/i).waitFor();
});

test("a check can be stopped, and then claims nothing of the rest", async () => {
  const cubes = `declaration scope Cubes:
  input a content integer input b content integer input c content integer
  output x content integer
scope Cubes:
  definition x under condition a * a * a + b * b * b + c * c * c != 33 consequence equals 1`;
  greffe.write("cubes.catala_en", "```catala\n" + cubes + "\n```\n");
  await ui.file("cubes.catala_en").waitFor();
  await ui.tab("Gaps and conflicts").click();
  await ui.button(/Time per question$/).click();
  await greffe.page.getByRole("option", { name: "120 seconds" }).click();
  await choose(/What to check$/, "Cubes");
  await ui.sees("Cubes · x");
  await ui.button("Stop").click();
  await resultIs("Stopped after 0 of 2 questions: the rest is unchecked");

  // The lane is free at once, and says which files it cannot check.
  greffe.write("cubes.catala_en", "```catala\n" + cubes.replace("equals 1", "equals nothing") + "\n```\n");
  await ui.sees("Out of date: the law has changed");
  await ui.button("Check again").click();
  await resultIs("1 file not checked");
  await checkScreen(greffe, "gaps-unchecked");
});
