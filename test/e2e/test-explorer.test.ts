import { afterAll, beforeAll, expect, test } from "vitest";
import { launch, type Greffe } from "./support/launch";
import { eventually, parts } from "./support/window";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
beforeAll(async () => {
  greffe = await launch({ files: { "clerk.toml": "", "law.catala_en": "# A law\n" } });
  ui = parts(greffe.page);
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const code = (body: string) => "```catala\n" + body + "\n```\n";
const scopeTest = (name: string, value: string, expected: string) =>
  `#[test]\ndeclaration scope ${name}:\n  output tax content money\nscope ${name}:\n  definition tax equals ${value}\n  assertion tax = ${expected}`;
const runAll = () => ui.button("Run all tests").click();

// Each test adds to the project that the one before left.

test("a project with no tests says so, and never shows as passed", async () => {
  await ui.sees("This project has no tests");
  await runAll();
  await ui.summaryIs("No tests");
  expect(await ui.tests.isVisible()).toBe(true);
  await ui.button("See how to write one").click();
  await ui.tab("Syntax sheet").waitFor();
});

test("a failed scope test shows its assertion, the two values and the place", async () => {
  greffe.write("a/good.catala_en", code(scopeTest("Good", "$1", "$1")));
  greffe.write("b/wrong.catala_en", "## Section 9\n\n" + code(scopeTest("Wrong", "$20 + $1", "$1,200")));
  await ui.summaryIs("2 tests, not run yet");
  await ui.test("Good").click({ button: "right" });
  await ui.menuItem("Run").click();
  await ui.summaryIs("1 passed, 0 failed");
  await ui.test("Wrong").waitFor();

  await runAll();
  await ui.summaryIs("1 passed, 1 failed");
  const view = greffe.page.getByRole("tabpanel", { name: "Wrong" });
  expect(await view.locator("pre").innerText()).toContain("tax = $1,200");
  expect(await view.locator("dd").allInnerTexts()).toEqual(["$21.00", "$1,200.00"]);
  await ui.button("Section 9 · b/wrong.catala_en, line 9").click();
  await eventually(() => greffe.page.evaluate(() => getSelection()!.toString())).toContain("tax = $1,200");
});

test("the filter narrows the tree by words and by status", async () => {
  const names = () => ui.tests.getByRole("treeitem").evaluateAll((items) => items.map((item) => item.ariaLabel));
  await ui.button("Filter the tests").click();
  await greffe.page.getByRole("searchbox", { name: "Filter the tests" }).fill("GOOD");
  await eventually(names).toEqual(["a, passed", "good.catala_en, passed", "Good, passed"]);
  await ui.button(/Show$/).click();
  await greffe.page.getByRole("option", { name: "Failed" }).click();
  await ui.sees("No test matches.");
  await ui.button("Filter the tests").click();
});

test("a missing module and a broken clerk.toml are placed, and the other tests still run", async () => {
  greffe.write("b/wrong.catala_en", "> Using Nowhere\n\n" + code(scopeTest("Wrong", "$1", "$1")));
  greffe.write("clerk.toml", "[project]\ninclude_dirs = [oops\n");
  await ui.button(/^clerk\.toml, line \d/).waitFor();
  await runAll();
  await ui.test("The file has errors, failed").waitFor();
  await ui.summaryIs("1 passed, 1 failed");
  const view = greffe.page.getByRole("tabpanel", { name: "The file has errors" });
  expect(await view.innerText()).toMatch(/Nowhere[^]*b\/wrong\.catala_en, line 1/);

  greffe.write("b/wrong.catala_en", code(scopeTest("Wrong", "$1", "$1")));
  greffe.write("clerk.toml", "");
  await ui.button(/^clerk\.toml, line \d/).waitFor({ state: "detached" });
  await ui.button("Run again").click();
  await ui.summaryIs("2 passed, 0 failed");
});

test("an output that has become an error comes with a warning, and is not accepted if its file has changed", async () => {
  const recorded = "```catala-test-cli\n$ catala test-scope Good\n┌─[RESULT]─\n│ tax = $1.00\n└─\n```\n";
  const source = code(scopeTest("Good", "$1 / 0", "$1")) + recorded;
  greffe.write("a/good.catala_en", source);
  await ui.test("Good, cram").waitFor();
  await runAll();
  await ui.sees("The new output is an error");
  greffe.write("a/good.catala_en", `A new first line.\n${source}`);
  await ui.sees("The law has changed since this ran.");
  await ui.button("Accept new output").click();
  const notifications = greffe.page.getByRole("region", { name: "Notifications" });
  await notifications.getByRole("button", { name: "Run again" }).click();
  await greffe.page.getByText("The law has changed since this ran.").waitFor({ state: "detached" });
  expect(greffe.read("a/good.catala_en")).toBe(`A new first line.\n${source}`);
});

test("a run can be stopped, and then does not read as ended", async () => {
  const endless = "if for all a among l we have for all b among l we have for all c among l we have a + b + c > 0";
  const value = `let l equals List.sequence of 1, 5000 in ${endless} then $1 else $0`;
  greffe.write("a/good.catala_en", code(scopeTest("Endless", value, "$1")));
  await ui.test("Endless").waitFor();
  await runAll();
  await ui.test("Endless, running").waitFor();
  await ui.button("Stop").click();
  await eventually(() => ui.summary.innerText()).toMatch(/^Stopped after [01] of 2$/);
  await ui.test("Endless").waitFor();
});

test("over a thousand tests are listed without all being drawn", async () => {
  const many = Array.from({ length: 1200 }, (_, n) =>
    code(scopeTest(`Case${n}`, `$${n}`, n === 1190 ? "$0" : `$${n}`)),
  );
  greffe.write("a/good.catala_en", many.join("\n"));
  await ui.test("good.catala_en").locator("[data-count='1200']").waitFor();
  await runAll();
  await ui.summaryIs("1200 passed, 1 failed");
  await ui.test("Case1190, failed").focus();
  expect(await ui.tests.getByRole("treeitem").count()).toBeLessThan(200);
  await greffe.page.keyboard.press("Home");
  await ui.focusIsOn(ui.test("a, failed"));
});
