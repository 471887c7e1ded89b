// The marks in the margin, the ways to run some of the tests, and live mode.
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
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const mark = (title: string) => greffe.page.getByTitle(`${title}. Click to run.`, { exact: true });
const liveSwitch = () => greffe.page.getByRole("switch", { name: "Live mode" });

async function replace(old: string, text: string) {
  await editor.select(old);
  await greffe.page.keyboard.insertText(text);
}

test("a mark in the margin runs its test, and so does the keyboard", async () => {
  await ui.summaryIs("6 tests, not run yet");
  await editor.open("tests/examples.catala_en");
  await editor.moveAfter("equals claim.amount_payable");
  await mark("FamilyOfFour").click();
  await ui.summaryIs("1 passed, 0 failed");
  await mark("FamilyOfFour: passed").waitFor();
  await editor.cursorLine().toBe("definition amount_payable equals claim.amount_payable");
  await checkScreen(greffe, "margin");

  await editor.open("tests/rulings.catala_en");
  await editor.moveAfter("assertion not claim.entitled");
  await greffe.page.keyboard.press("ControlOrMeta+R");
  await ui.summaryIs("2 passed, 0 failed");
  await ui.test("Newcomer, passed").waitFor();

  await replace("The newcomer", "The newcomer\n\nA new paragraph.");
  const stale = mark("Newcomer: passed, out of date");
  const line = ui.editor.locator(".cm-line", { hasText: "declaration scope Newcomer" });
  await eventually(async () => Math.abs((await stale.boundingBox())!.y - (await line.boundingBox())!.y)).toBeLessThan(
    2,
  );
});

test("a target's tests run from the menu", async () => {
  await ui.button("More ways to run").click();
  await ui.menuItem("Run the tests of winter-warmth").click();
  await ui.summaryIs("6 passed, 0 failed");
});

test("in live mode the tests follow the typing, and leave the focus and the tabs alone", async () => {
  await greffe.page.getByText("Live mode").click();
  await editor.open("allowance.catala_en");
  const tabs = await ui.tabNames();
  await replace("$560 +", "$575 +");
  await ui.summaryIs("4 passed, 2 failed");
  await eventually(() => ui.summary.getAttribute("aria-busy")).toBe("false");
  await ui.focusIsOn(ui.editor);
  expect(await ui.tabNames()).toEqual(tabs);
  expect(await greffe.page.getByText("out of date").count()).toBe(0);

  await editor.open("tests/rulings.catala_en");
  await editor.moveAfter("scope SeventiethBirthday");
  await mark("SeventiethBirthday: failed").waitFor();
  await checkScreen(greffe, "live");
  await ui.button("More ways to run").click();
  await greffe.page.getByRole("menuitem", { name: "Run the failed tests again" }).click();
  await ui.tab("GrandmotherAndGrandson").waitFor();
  await ui.tab(/^rulings/).click();
  await replace("= $560", "= $575");
  await ui.summaryIs("5 passed, 1 failed");

  greffe.write("means.catala_en", `${greffe.read("means.catala_en")}\n> Using Nowhere\n`);
  await ui.test("The file has errors, failed").waitFor();
});

test("the switch is remembered", async () => {
  await greffe.call("documents.saveAll");
  await greffe.quit();
  greffe = await launch({ folder: greffe.folder });
  expect(await liveSwitch().isChecked()).toBe(true);
});
