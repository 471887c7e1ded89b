import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { editorOf } from "./support/editor";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

const FERRY = `# Ferry Act

## Section 1. Children

A passenger under 16 pays $2. <img src=x onerror=alert(1)>

\`\`\`catala
declaration scope Fare:
  input age content integer
  output fare content money

scope Fare:
  definition fare under condition age < 16 consequence equals $2
\`\`\`

## Section 2. Students

A passenger of 14 to 25 pays **$3**.

\`\`\`catala
scope Fare:
  definition fare under condition age >= 14 and age <= 25 consequence equals $3
\`\`\`
`;

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
beforeAll(async () => {
  greffe = await launch({ sample: "en", files: { "ferry.catala_en": FERRY } });
  ui = parts(greffe.page);
  await greffe.resize(1100, 700);
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const titled = (name: string) => greffe.page.getByRole("heading", { name, exact: true, level: 2 }).waitFor();
const why = (name: string) => ui.button(`Why? ${name}`).first().click();
const rule = (article: string) =>
  greffe.page.getByRole("article").filter({ has: greffe.page.getByRole("heading", { name: article }) });
const textOf = async (article: string, index = 0) => (await rule(article).nth(index).innerText()).replace(/\s+/g, " ");
const trail = () => greffe.page.getByRole("navigation", { name: "Steps so far" }).getByRole("button");
async function explainTest(name: RegExp) {
  await ui.test(name).click({ button: "right" });
  await ui.menuItem("Why?").click();
}

// Each test goes on from where the one before stopped.

test("after a run of all tests, the name at the cursor is explained by one of them", async () => {
  await ui.button("Run all tests").click();
  await ui.summaryIs("6 passed, 0 failed");
  await editorOf(greffe).open("means.catala_en");
  await editorOf(greffe).moveAfter("income > thresh");
  await greffe.page.keyboard.press("F4");
  await titled("Threshold: $24,000.00");
  await ui.sees("such other sum as the Assembly may fix");
});

test("a cram test's value is followed through exceptions, subscopes and modules, down to a fact", async () => {
  await explainTest(/FamilyOfFour/);
  await titled("Family of four");
  await ui.sees("Facts of the case");
  await why("Amount payable");
  await titled("Amount payable: $450.00");
  await why("Claim › amount payable");
  await ui.sees("An exception gives the value.");
  expect(await textOf("Section 7", 0)).toMatch(/Exception · Applies.*is paid the balance.* Met Entitled Yes/);
  expect(await textOf("Section 7", 1)).toMatch(
    /Exception · Does not apply.*Not met balance < \$25 Here: \$450.00 ≥ \$25.00/,
  );
  expect(await textOf("Section 7", 2)).toContain("Definition · Set aside by an exception");

  await rule("Section 7").last().getByText("Its text and what it would have given").click();
  await rule("Section 7").last().getByText("Nothing is payable except as this section provides.").waitFor();
  await checkScreen(greffe, "why-step");

  await why("Balance");
  await titled("Balance: $450.00");
  await why("Means › reduction");
  await titled("Reduction: $140.00");
  expect(await textOf("Section 13")).toMatch(/reduced by 4% of the excess.*Here: \$27,500.00 > \$24,000.00/);
  await ui.button("Show the whole article").click();
  await ui.sees("The basic amount is not reduced on account of income");

  expect(await trail().allInnerTexts()).toEqual([
    "Family of four",
    "Amount payable",
    "Amount payable",
    "Balance",
    "Reduction",
  ]);
  await checkScreen(greffe, "why-deep");
});

test("the explanation exports to PDF", async () => {
  const file = path.join(greffe.documents, "why.pdf");
  await greffe.answerDialogs({ path: file });
  await ui.button("Export to PDF…").click();
  await ui.sees("The explanation was saved as");
  const pdf = fs.readFileSync(file, "latin1");
  expect(pdf).toMatch(/^%PDF/);
  // Its paragraphs refer to each other.
  expect(pdf).toContain("/paragraph-2");
  if (process.env.SCREENSHOTS) fs.copyFileSync(file, "test-results/why.pdf");
});

test("a step leads to its source, where a name shows its value and leads back", async () => {
  await rule("Section 13")
    .first()
    .getByRole("button", { name: /^means.catala_en, line/ })
    .click();
  await editorOf(greffe).cursorLine().toBe("exception no_reduction");
  const line = ui.editor.locator(".cm-line", { hasText: "consequence equals (income" });
  const at = await line.evaluate((node) => {
    const words = [...node.childNodes].find(({ textContent }) => textContent.includes("income"))!;
    const range = document.createRange();
    range.selectNodeContents(words);
    const { left, top, height } = range.getClientRects()[0]!;
    return { x: left + 35, y: top + height / 2 };
  });
  await greffe.page.mouse.move(at.x, at.y, { steps: 3 });
  const card = greffe.page.locator(".value-card");
  await card.getByText("$27,500.00").waitFor();
  if (process.env.SCREENSHOTS) await greffe.screenshot("why-hover");
  await card.getByRole("button", { name: "Why?" }).click();
  await titled("Income: $27,500.00");
  await ui.button("Back one step").click();
  await titled("Family of four");
});

test("a scope test shows its facts and its assertions, and follows a change to the law", async () => {
  await explainTest(/Newcomer/);
  await titled("Newcomer");
  await ui.sees("Facts of the case");
  await checkScreen(greffe, "why-overview");
  await why("Entitled");
  await ui.sees("No rule makes this condition true");
  await ui.sees("2 November 2030 > 1 November 2030");
  await why("Winter begins");
  await ui.sees("This is a fact of the case.");
  await trail().filter({ hasText: "Entitled" }).click();
  await titled("Entitled: No");
  greffe.write("allowance.catala_en", greffe.read("allowance.catala_en").replace("+ 1 year", "+ 6 month"));
  await titled("Entitled: Yes");
});

test("a conflict and a missing rule are explained from a tried case", async () => {
  await editorOf(greffe).open("ferry.catala_en");
  await editorOf(greffe).moveAfter("age < 16");
  await ui.command("Try this scope");
  const age = greffe.page.getByRole("textbox", { name: "Age" });
  await age.fill("15");
  await ui.button("Why did it stop?").waitFor();
  await checkScreen(greffe, "case-conflict");
  await ui.button("Why did it stop?").click();
  await ui.sees("Several definitions apply at once");
  expect(await textOf("Section 1")).toMatch(/Applies.*pays \$2. <img src=x onerror=alert\(1\)>.*15 < 16/);
  expect(await textOf("Section 2")).toMatch(/Applies.*pays \$3\..*15 ≥ 14/);
  await checkScreen(greffe, "why-conflict");

  await ui.button("Open in the form").click();
  await age.fill("40");
  await eventually(() => greffe.page.getByRole("region", { name: "Results" }).getAttribute("aria-busy")).toBe("false");
  await ui.button("Why did it stop?").click();
  await ui.sees("The law has a gap here.");
  expect(await textOf("Section 2")).toMatch(/Does not apply.*Not met age <= 25 Here: 40 > 25/);

  await ui.tab("Fare").click();
  await ui.button("Save as test").click();
  await ui.sees("This test will fail until the gap or conflict is mended.");
  const opacity = (selector) => greffe.page.locator(selector).evaluate((node) => getComputedStyle(node).opacity);
  expect([await opacity(".scrim"), await opacity(".modal")], "a dialog shows at once").toEqual(["1", "1"]);
  await greffe.page.getByRole("textbox", { name: "Title" }).fill("An adult");
  await checkScreen(greffe, "case-save-gap");
  await ui.button("Save").click();
  await ui.test(/AnAdult.*failed$/).waitFor();
  expect(greffe.read("ferry.catala_en").startsWith(FERRY)).toBe(true);

  await age.fill("20");
  await why("Fare");
  await titled("Fare: $3.00");
});
