// Reading and writing a law in the real app. The tests share one window, and each leaves the text as it found it.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { editorOf } from "./support/editor";
import { type Greffe, launch, PATIENCE } from "./support/launch";

const LAW = "allowance.catala_en";
const EXAMPLES = "tests/examples.catala_en";
const DRAFT = "draft.catala_en";

let greffe: Greffe;
let page: Greffe["page"];
let editor: ReturnType<typeof editorOf>;
let original: string;

const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key.replace("Mod", "ControlOrMeta"));
};
const eventually = (read: () => unknown) => expect.poll(read, { timeout: PATIENCE });
const line = (text: string | RegExp) => editor.content.locator(".cm-line", { hasText: text }).first();
const styleOf = (text: string, property: string) =>
  line(text).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

async function expectAccessible() {
  for (const theme of ["dark", "light"]) {
    await greffe.call("settings.update", { theme });
    await page.locator(`html[data-theme="${theme}"]`).waitFor();
    expect.soft(await greffe.violations()).toEqual([]);
  }
}

async function paste(text: string) {
  await greffe.call("clipboard.write", { text });
  await press("Mod+v");
}

/** Replaces the whole text, as the last step of a test that changed it. */
async function restore(file = LAW, text = original) {
  await editor.content.focus();
  await press("Mod+a");
  await page.keyboard.insertText(text);
  await editor.text(file).toBe(text);
}

beforeAll(async () => {
  greffe = await launch({ sample: "en", files: { [DRAFT]: "" } });
  ({ page } = greffe);
  editor = editorOf(greffe);
  original = greffe.read(LAW);
  await greffe.resize(1100, 700);
  await page.getByRole("button", { name: "Run all tests" }).waitFor();
});

beforeEach(() => editor.open(LAW));

afterEach(async ({ task }) => {
  if (task.result?.state === "fail")
    await greffe.screenshot(`editor-failed-${task.name.slice(0, 30).replace(/\W+/g, "-")}`);
  expect(greffe.errors.splice(0)).toEqual([]);
});
afterAll(() => greffe?.close());

describe("reading", () => {
  test("the law is set as a book, with its code in panels", async () => {
    expect(await styleOf("There shall be paid", "font-family")).toContain("Serif");
    expect(await styleOf("declaration scope", "font-family")).toContain("Mono");
    expect(await line("Section 1.").textContent()).toBe("Section 1. Establishment");
    expect(await line("declaration scope").locator(".code-keyword").allTextContents()).toEqual([
      "declaration",
      "scope",
    ]);
    await expectAccessible();
  });

  test("the outline leads to an article, which the breadcrumb names", async () => {
    await press("Mod+Shift+O");
    const outline = page.getByRole("tree", { name: "Outline" });
    await outline.getByRole("treeitem", { name: "basic_amount, exception" }).first().waitFor();
    await outline.getByRole("treeitem", { name: "Section 5. Older residents" }).click();
    await editor.cursorLine().toBe("### Section 5. Older residents");
    const crumbs = page.getByRole("navigation", { name: "Place in the law" }).getByRole("button");
    await eventually(() => crumbs.allTextContents()).toEqual([
      "Winter Warmth Act",
      "Part 2. Amount",
      "Section 5. Older residents",
    ]);
    await expectAccessible();
  });

  test("an article folds and unfolds", async () => {
    await greffe.menu("view.foldAll");
    await eventually(() => line("Section 5.").count()).toBe(0);
    await greffe.menu("view.unfoldAll");
    await editor.moveAfter("Section 5. Older");
    await line("label older_rate").waitFor();
  });

  test("law only hides the code, and cannot be edited", async () => {
    await page.getByRole("button", { name: "Law only" }).click();
    await eventually(() => editor.content.locator(".code-line").count()).toBe(0);
    await line("older resident").click();
    await page.keyboard.type("x");
    await expectAccessible();
    await press("Mod+Shift+L");
    await editor.content.locator(".code-line").first().waitFor();
    await editor.text(LAW).toBe(original);
  });

  test("a cram test is one line with its status, and opens on a click or for the cursor", async () => {
    await editor.open(EXAMPLES);
    await press("Mod+End");
    const summary = page.locator(".cram-summary").last();
    await summary.getByText("not run").waitFor();
    await page.getByRole("button", { name: "Run all tests" }).click();
    await summary.getByText("passed").waitFor();
    expect(await page.locator(".code-line .cram-summary").count()).toBe(0);
    await expectAccessible();
    await summary.click();
    await editor.cursorLine().toMatch(/^\$ catala /);
    await press("Mod+End");
    await eventually(() => page.locator(".code-command").count()).toBe(0);
    await press("ArrowUp");
    await page.locator(".code-command").waitFor();
  });
});

describe("writing", () => {
  test("an edit is saved, and each tab keeps its undo history and its place", async () => {
    await editor.moveAfter("Despite sections 4 and 5");
    await page.keyboard.type(" above");
    await press("Mod+s");
    await eventually(() => greffe.read(LAW)).toContain("sections 4 and 5 above,");
    await editor.open(EXAMPLES);
    await editor.open(LAW);
    await line("Despite sections").waitFor();
    await press("Mod+z", "Mod+s");
    await eventually(() => greffe.read(LAW)).toBe(original);
  });

  test("a change made outside appears, and the cursor stays where it was", async () => {
    greffe.write(LAW, original.replace("An Act of", "A new line.\n\nAn Act of"));
    await editor.text(LAW).toContain("A new line.");
    await editor.cursorLine().toMatch(/^Despite sections/);
    greffe.write(LAW, original);
    await editor.text(LAW).toBe(original);
  });

  test("a mistake is underlined as it is typed, listed, and fixed in one click", async () => {
    await editor.moveAfter("$85 * composition.children");
    await press("Backspace", "Escape");
    await page.locator(".cm-lintRange-error").first().waitFor();
    await press("Mod+Shift+M");
    const problems = page.getByRole("group", { name: "Problems" });
    await problems.getByText("Section 4. Basic amount").waitFor();
    await expectAccessible();
    await problems.getByRole("button", { name: "Change to “children”" }).click();
    await editor.text(LAW).toBe(original);
    await page.getByText("No problems").waitFor();
    await greffe.menu("view.problems");
  });

  test("the keyboard finds the next problem and fixes it", async () => {
    await editor.moveAfter("equals winter_begins");
    await press("Backspace", "Escape");
    await page.locator(".cm-lintRange-error").first().waitFor();
    await press("F8");
    await page.locator(".problem-message").getByText("winter_begins", { exact: true }).waitFor();
    await expectAccessible();
    await press("Alt+Enter");
    await editor.text(LAW).toBe(original);
  });

  test("completion knows the fields after a dot, and a new line is indented", async () => {
    await editor.moveAfter("equals composition.adults");
    await press("Escape", "Enter");
    await page.keyboard.type("assertion household.");
    await page.getByRole("option", { name: "resident_since" }).waitFor();
    await expectAccessible();
    await page.keyboard.type("dwel");
    await page.getByRole("option", { name: "dwelling", selected: true }).click();
    await editor.text(LAW).toContain("composition.adults\n  assertion household.dwelling\n");
    await restore();
  });

  test("a snippet is indented where it lands, and Tab walks through its blanks", async () => {
    await editor.moveAfter("equals composition.adults");
    await press("Escape", "Enter");
    await page.keyboard.type("decl");
    await page.getByRole("option", { name: "declaration structure" }).click();
    await page.keyboard.insertText("Claim");
    await press("Tab");
    await page.keyboard.insertText("rent");
    await editor.text(LAW).toContain("adults\ndeclaration structure Claim:\n  data rent content money\n");
    await restore();
  });

  test("a block typed by hand gets its closing fence, and its code is indented as it is typed", async () => {
    await editor.moveAfter("ages of its members.");
    await page.keyboard.type("\n```catala\nscope WinterAllowance:\nassertion (1 = 1)\nscope WinterAllowance:");
    await editor
      .text(LAW)
      .toContain("members.\n```catala\nscope WinterAllowance:\n  assertion (1 = 1)\nscope WinterAllowance:\n```\n");
    await restore();
  });

  test("a name shows its type and documentation", async () => {
    await editor.moveAfter("<= winter_beg");
    await press("Mod+i");
    const card = page.locator(".name-card");
    await card.getByText("The first day of the winter that is claimed for.").waitFor();
    expect(await card.locator("pre").textContent()).toBe("input winter_begins content date");
    await expectAccessible();
    await editor.moveAfter("label keeper_rate");
    await eventually(() => card.count()).toBe(0);
    await line("with pattern Lighthouse").getByText("Lighthouse").hover();
    await card.getByText("Case of Dwelling").waitFor();
  });

  test("the declaration in another module, then back and forward", async () => {
    await editor.moveAfter("household.dwell");
    await press("F12");
    await editor.cursorLine().toMatch(/^data dwelling content/);
    await greffe.menu("go.back");
    await editor.cursorLine().toBe("household.dwelling with pattern Lighthouse");
    await greffe.menu("go.forward");
    await editor.cursorLine().toMatch(/^data dwelling content/);
  });

  test("definitions and uses are listed by article", async () => {
    await editor.moveAfter("output basic_am");
    await press("Mod+F12");
    const definitions = page.getByRole("group", { name: "3 definitions of basic_amount" });
    await definitions.locator("button:focus").waitFor();
    expect(await definitions.getByRole("list").evaluateAll((lists) => lists.map((list) => list.ariaLabel))).toEqual([
      "Section 4. Basic amount",
      "Section 5. Older residents",
      "Section 6. Lighthouse keepers",
    ]);
    await expectAccessible();
    await press("ArrowDown", "ArrowDown", "Enter");
    await editor.cursorLine().toBe("definition basic_amount under condition");
    await press("Shift+F12");
    await page.getByRole("group", { name: /uses? of basic_amount/ }).waitFor();
  });

  test("rename refuses a name that is taken, changes every file, and can be undone", async () => {
    await editor.moveAfter("output amount_pay");
    await press("F2");
    const field = page.getByRole("dialog", { name: "Rename everywhere" }).getByRole("textbox", { name: "New name" });
    await field.fill("entitled");
    await press("Enter");
    await page.getByText("is taken already").waitFor();
    await expectAccessible();
    await field.fill("amount_due");
    await press("Enter");
    await eventually(() => greffe.read(LAW)).toBe(original.replaceAll("amount_payable", "amount_due"));
    await eventually(() => greffe.read(EXAMPLES)).toContain(".amount_due");
    await page.getByRole("button", { name: "Undo" }).click();
    await editor.text(LAW).toBe(original);
  });

  test("Format code mends the indentation", async () => {
    await editor.select("  label keeper_rate");
    await page.keyboard.insertText("        label   keeper_rate");
    await press("Escape");
    await greffe.menu("edit.format");
    await editor.text(LAW).toContain("\n  label keeper_rate\n");
    await restore();
  });

  test("what is pasted from a word processor is made portable in code only", async () => {
    await editor.moveAfter("consequence equals $900");
    await paste("\u00a0–\u00a0l’aide");
    await editor.text(LAW).toContain("$900 - l'aide");
    await editor.moveAfter("Despite sections 4 and 5");
    await paste("\u00a0–\u00a0l’aide\r\n");
    await editor.text(LAW).toContain("4 and 5\u00a0–\u00a0l’aide\n,");
    await restore();
  });

  test("find and replace in the file", async () => {
    await press("Mod+f");
    const bar = page.getByRole("search", { name: "Find in this file" });
    await bar.getByRole("textbox", { name: "Find" }).fill("$85");
    await bar.getByText(`${original.split("$85").length - 1} matches`).waitFor();
    await bar.getByRole("textbox", { name: "Replace with" }).fill("$95");
    await expectAccessible();
    await bar.getByRole("button", { name: "Replace all" }).click();
    await editor.text(LAW).toBe(original.replaceAll("$85", "$95"));
    await press("Escape", "Mod+z");
    await editor.text(LAW).toBe(original);
  });

  test("find and replace in the project", async () => {
    await press("Mod+Shift+F");
    const form = page.getByRole("search", { name: "Find in the project" });
    await form.getByRole("textbox", { name: "Find in the project" }).fill("Farrowmere");
    await page.getByRole("group", { name: "Matches in the project" }).getByRole("button").first().click();
    await editor.cursorLine().toContain("Farrowmere");
    await expectAccessible();
    await form.getByRole("textbox", { name: "Replace with" }).fill("Norrow");
    await form.getByRole("button", { name: "Replace all" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Replace all" }).click();
    await eventually(() => greffe.read(LAW)).toContain("the Norrow Isles");
    await page.getByRole("button", { name: "Undo" }).click();
    await eventually(() => greffe.read(LAW)).toBe(original);
  });

  test("the Insert menu builds a law from an empty file", async () => {
    await editor.open(DRAFT);
    const insert = async (name: string, expected: string) => {
      await page.getByRole("button", { name: "Insert", exact: true }).click();
      await page.getByRole("menuitem", { name, exact: true }).click();
      await editor.text(DRAFT).toContain(expected);
      await editor.focused();
    };
    await insert("Article", "## Article");
    await page.keyboard.type("Section 1");
    await insert("Scope", "NewScope");
    await page.keyboard.type("Grant");
    await editor.text(DRAFT).toMatch(/^## Section 1\n[^]*declaration scope Grant:[^]*\nscope Grant:/);
    await insert("Exception", "exception");
    await insert("Scope test", "TestGrant");
    await insert("Recorded output (cram) test", "$ catala test-scope TestGrant");
    expect((await greffe.core("problems.ofFile", { file: DRAFT })).value).toEqual([]);
  });

  test("quick open finds an article", async () => {
    await press("Mod+p");
    await page.getByRole("combobox").fill("lighthouse keepers");
    await page.getByRole("option", { name: "Section 6. Lighthouse keepers" }).click();
    await editor.cursorLine().toBe("### Section 6. Lighthouse keepers");
  });

  test("the editor speaks French when the window does", async () => {
    await greffe.call("settings.update", { language: "fr" });
    await page.getByRole("button", { name: "Insérer" }).waitFor();
    await editor.select("equals $900");
    await page.keyboard.insertText("equals true");
    await page.locator(".cm-lintRange-error").first().waitFor();
    await press("F8");
    await page
      .locator(".problem-message")
      .getByText(/argent/)
      .waitFor();
    await press("Mod+f");
    await page.getByRole("textbox", { name: "Remplacer par" }).first().waitFor();
    await expectAccessible();
  });
});
