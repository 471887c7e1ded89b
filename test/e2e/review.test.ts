// Reviewing what an amendment changes, and seeing what no test applies.
import { afterAll, beforeAll, expect, test } from "vitest";
import { editorOf } from "./support/editor";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
let editor: ReturnType<typeof editorOf>;
beforeAll(async () => {
  greffe = await launch({ sample: "en" });
  [ui, editor] = [parts(greffe.page), editorOf(greffe)];
  await greffe.resize(1100, 700);
  await greffe.call("settings.update", { preferences: { tourOffered: true } });
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const [LAW, EXAMPLES, RULINGS] = ["allowance.catala_en", "tests/examples.catala_en", "tests/rulings.catala_en"];
const runAll = () => ui.button("Run all tests").click();
const at = (progress: string) =>
  eventually(() => greffe.page.getByRole("status", { name: "Progress of the review" }).textContent()).toBe(progress);
const values = () => greffe.page.getByRole("list", { name: "Changed values" }).getByRole("listitem").allTextContents();
const untested = (file: string) => greffe.page.getByRole("group", { name: `Untested in ${file}` });

async function replace(file: string, old: string, text: string) {
  await editor.open(file);
  await editor.select(old);
  await greffe.page.keyboard.insertText(text);
}

// Each test starts from the project that the one before left.

test("what is untested is listed by article, marked in the editor, and follows the next run", async () => {
  await ui.summaryIs("6 tests, not run yet");
  await runAll();
  await ui.button("What is untested?").click();
  const rows = () => untested(LAW).getByRole("button").allTextContents();
  await eventually(rows).toEqual([
    expect.stringMatching(/^Exception for amount_payable in WinterAllowance when entitled and balance > \$0/),
  ]);
  await untested(LAW).getByRole("list", { name: "Section 7. Amount payable" }).waitFor();
  await ui.button(`${LAW} 11 of 12 tested`).waitFor();
  await checkScreen(greffe, "untested");

  const [, covered, reachable] = /(\d+) of (\d+) lines/.exec(await greffe.page.getByRole("tabpanel").innerText())!;

  await untested(LAW).getByRole("button").click();
  const marked = ui.editor.locator(".untested-head");
  await eventually(async () => (await marked.allTextContents()).join("")).toBe("definition amount_payable");
  await checkScreen(greffe, "untested-marks");

  await ui.button("Terminal").click();
  await ui.focusIsOn(greffe.page.locator(".xterm-helper-textarea"));
  await greffe.page.keyboard.type("clerk test --code-coverage\n");
  await eventually(ui.terminalText).toMatch(new RegExp(`lines covered\\s+\\d+\\s+${covered}\\s+${reachable}\\s`));
  await ui.button("Hide the panel").click();
});

test("an assertion's expected value is updated after the same review", async () => {
  await replace(RULINGS, "$61,000", "$34,250");
  await runAll();
  await ui.button("Update the expected value…").waitFor();
  await checkScreen(greffe, "failed-expectation");
  await ui.button("Update the expected value…").click();
  await eventually(values).toEqual(["claim.amount_payable: $0.00 → $25.00, +$25.00"]);
  await checkScreen(greffe, "review-assertion");
  await ui.button("Update the expected value").click();
  await ui.sees("The review is finished");
  await ui.summaryIs("6 passed, 0 failed");
  expect(greffe.read(RULINGS)).toMatch(/\$34,250[^]*assertion claim.amount_payable = \$25\n```\n$/);
  await ui.button("Close the review").click();

  await ui.tab("Untested").click();
  await ui.sees("Every definition and exception is tested");
  await ui.tab(LAW).click();
  await editor.select("minimum_payment");
  expect(await ui.editor.locator(".untested-tag").count()).toBe(0);
});

test("the review walks through the changes, from the keyboard too", async () => {
  const [examples, rulings] = [greffe.read(EXAMPLES), greffe.read(RULINGS)];
  await replace(LAW, "$420 +", "$450 +");
  await replace(LAW, "$560 +", "$575.50 +");
  await runAll();
  await ui.summaryIs("2 passed, 4 failed");
  await ui.button("Review 4 changes").click();
  await at("Change 1 of 4");
  expect(await values()).toEqual([
    "basic_amount: $590.00 → $620.00, +$30.00",
    "amount_payable: $450.00 → $480.00, +$30.00",
  ]);
  await checkScreen(greffe, "review");
  await ui.button("Previous change").click();
  await at("Change 4 of 4");
  await ui.button("Next change").click();
  await ui.button("Skip").click();
  await at("Change 2 of 4 · 1 skipped");
  await ui.focusIsOn(ui.button("Accept new output"));
  await greffe.page.keyboard.press("Enter");
  await at("Change 2 of 3 · 1 accepted · 1 skipped");
  const accepted = examples.replaceAll("$645.00", "$660.50");
  expect(greffe.read(EXAMPLES)).toBe(accepted);

  await ui.button("Accept all…").click();
  await ui.sees("This rewrites the expected values of 2 scope tests, and saves 1 file.");
  await ui.sees("1 change that you skipped is left out.");
  await ui.button("Accept 2 changes").click();
  await ui.sees("The review is finished");
  await ui.summaryIs("5 passed, 1 failed");
  expect(greffe.read(RULINGS)).toBe(rulings.replace("= $560", "= $575.50").replace("= $25\n", "= $40\n"));
  await checkScreen(greffe, "review-finished");

  await ui.button("Undo").click();
  await at("Change 2 of 3 · 1 accepted · 1 skipped");
  await ui.button("Undo").click();
  await at("Change 2 of 4 · 1 skipped");
  expect([greffe.read(EXAMPLES), greffe.read(RULINGS)]).toEqual([examples, rulings]);
});

test("it says what is not plain to see, and accepts no error unasked", async () => {
  const scope = (name: string, value: string) =>
    `\`\`\`catala\ndeclaration scope ${name}:\n  output x content money\nscope ${name}:\n  definition x equals ${value}\n\`\`\`\n`;
  const block = (name: string, output: string) =>
    `\`\`\`catala-test-cli\n$ catala test-scope ${name}\n${output}\`\`\`\n`;
  const shown = (name: string, line: string) => block(name, `┌─[RESULT]─ ${name} ─\n│ ${line}\n└─\n`);
  const broken = scope("Broken", "$1 / 0") + shown("Broken", "x = $1.00");
  greffe.write(
    "more/a.catala_en",
    scope("New", "$1") + block("New", "") + scope("Spaced", "$1") + shown("Spaced", "x =\u00a0$1.00  ") + broken,
  );
  greffe.write("more/b.catala_en", `> Using Nowhere\n${scope("Blocked", "$1")}${shown("Blocked", "x = $1.00")}`);
  await ui.test("b.catala_en").waitFor();
  await runAll();
  await ui.summaryIs("2 passed, 8 failed");
  await ui.button("Review 8 changes").click();
  await ui.sees("No output has been recorded yet.");
  expect(await values()).toEqual(["x: $1.00, new"]);
  await ui.button("Next change").click();
  await ui.sees("Only spaces, empty lines or invisible characters differ.");
  await ui.sees("Line 2 of the output: 1 ordinary space in place of 1 no-break space");
  await ui.sees("Line 2 of the output: 2 ordinary spaces removed");
  await checkScreen(greffe, "review-invisible");
  await ui.button("Previous change").click();
  await ui.button("Previous change").click();
  await ui.sees("A module that this test uses is missing or has errors.");
  expect(await ui.button("Accept new output").count()).toBe(0);
  await ui.button("Previous change").click();
  await ui.sees("The new output is an error.");
  await checkScreen(greffe, "review-error");

  await ui.button("Accept all…").click();
  await ui.sees("1 new output is an error, and is left out.");
  await checkScreen(greffe, "accept-all");
  await ui.button("Accept 6 changes").click();
  await at("Change 1 of 2 · 6 accepted");
  expect(greffe.read("more/a.catala_en")).toContain(broken);
  await ui.button("Accept new output").click();
  await ui.summaryIs("9 passed, 1 failed");

  await replace("more/a.catala_en", "declaration scope New:", "\ndeclaration scope New:");
  await runAll();
  await ui.sees("Only line numbers have moved.");
  await ui.button("Accept new output").click();
  await ui.summaryIs("9 passed, 1 failed");
});

test("a definition that only a recorded output applies counts as tested, unless one says not", async () => {
  const law =
    "declaration scope C:\n  output x content money\nscope C:\n  definition x under condition 1 < 2 consequence equals $1";
  greffe.write(
    "more/b.catala_en",
    `\`\`\`catala\n${law}\n\`\`\`\n\`\`\`catala-test-cli\n$ catala test-scope C --quiet\nC: passed\n\`\`\`\n`,
  );
  await ui.test(/^C, cram/).waitFor();
  await ui.tab("Untested").click();
  await ui.sees("The law has changed since this was measured.");
  await runAll();
  await ui.sees("more/b.catala_en 1 of 1 tested");
  await greffe.page.getByText("Count recorded outputs (cram) as tests").click();
  await untested("more/b.catala_en").waitFor();
});

test("an output that has become a failed assertion leads to the expected value of its scope", async () => {
  const scope = (name: string) =>
    `#[test]\ndeclaration scope ${name}:\n  output x content money\nscope ${name}:\n  definition x equals $2\n  assertion x = $1\n`;
  const cram = "```catala-test-cli\n$ catala test-scope Second --quiet\nSecond: passed\n```\n";
  greffe.write("more/c.catala_en", `\`\`\`catala\n${scope("First")}${scope("Second")}\`\`\`\n${cram}`);
  await ui.test(/^Second, cram/).waitFor();
  await runAll();
  await ui.summaryIs("10 passed, 3 failed");
  await ui.test(/^Second, cram/).click();
  await ui.button("See the expected value").click();
  await ui.button("Update the expected value").waitFor();
  await greffe.page.getByRole("heading", { name: "Second" }).waitFor();
});

test("a change under review is explained, and opens in the form", async () => {
  await ui.button("Why?").click();
  await ui.sees("This assertion does not hold:");
  await ui.tab("Review").click();
  await ui.button("Open in the form").click();
  await greffe.page.getByRole("region", { name: "Results" }).getByText("$2.00").first().waitFor();
});
