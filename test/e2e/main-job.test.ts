// Run the tests, change an amount, see what it changes, and accept the new output.
import { afterEach, expect, test } from "vitest";
import { launch, type Greffe } from "./support/launch";
import { eventually, parts } from "./support/window";

let greffe: Greffe;
afterEach(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const LAW = "allowance.catala_en";
const EXAMPLES = "tests/examples.catala_en";
const amended = (examples: string) => examples.replace("$450.00", "$480.00").replace("$590.00", "$620.00");

test("with the pointer", async () => {
  greffe = await launch({ sample: "en" });
  const { page, read } = greffe;
  const ui = parts(page);
  const examples = read(EXAMPLES);
  await ui.summaryIs("6 tests, not run yet");
  await ui.button("Run all tests").click();
  await ui.summaryIs("6 passed, 0 failed");
  expect(await ui.test(/passed$/).count()).toBe(9);

  await ui.goTo("Section 4. Basic amount");
  const amount = ui.editor.locator(".code-literal", { hasText: "$420" });
  await amount.dblclick();
  await page.keyboard.type("450");
  await ui.sees("out of date");
  await ui.test("tests, out of date, passed").waitFor();
  await ui.button("Run all tests").click();
  await ui.summaryIs("5 passed, 1 failed");
  expect(read(LAW), "the run used unsaved text").not.toContain("$450");
  await ui.test("FamilyOfFour, cram, failed").waitFor();

  const changed = (side: string) =>
    page.getByRole("textbox", { name: side }).locator(".cm-changedText").allInnerTexts();
  await eventually(async () => (await changed("Recorded output")).sort()).toEqual(["$450.00", "$590.00"]);
  expect((await changed("New output")).sort()).toEqual(["$480.00", "$620.00"]);

  await ui.button("Accept new output").click();
  await ui.summaryIs("6 passed, 0 failed");
  expect(read(EXAMPLES)).toBe(amended(examples));
  await ui.button("Undo").click();
  await ui.summaryIs("5 passed, 1 failed");
  expect(read(EXAMPLES)).toBe(examples);
  await ui.button("Accept new output").click();
  await ui.test("FamilyOfFour, cram, passed").waitFor();

  await ui.button("Terminal").click();
  await ui.sees("The terminal does not see unsaved changes.");
  await ui.button("Save all").last().click();
  await eventually(() => read(LAW)).toContain("equals $450 + $85");
  await page.locator(".xterm-screen").click();
  await page.keyboard.type("clerk test\n");
  await eventually(ui.terminalText).toMatch(/ALL TESTS PASSED[^]*tests\s+0\s+6\s+6/);
});

test("from the keyboard alone", async () => {
  greffe = await launch();
  const { keyboard } = greffe.page;
  const ui = parts(greffe.page);
  await ui.focusIsOn(ui.button(/^Open a copy of the sample/));
  await keyboard.press("Enter");
  await ui.summaryIs("6 tests, not run yet");
  await keyboard.press("F5");
  await ui.summaryIs("6 passed, 0 failed");

  await ui.goTo("Section 4. Basic amount");
  await ui.focusIsOn(ui.editor);
  await keyboard.press("ControlOrMeta+F");
  await keyboard.type("$420 +");
  await keyboard.press("Enter");
  await keyboard.press("Escape");
  await ui.focusIsOn(ui.editor);
  await keyboard.type("$450 +");
  await keyboard.press("ControlOrMeta+S");
  await keyboard.press("F5");
  await ui.summaryIs("5 passed, 1 failed");
  await ui.focusIsOn(greffe.page.getByRole("tabpanel", { name: "FamilyOfFour" }));
  for (let step = 0; step < 3; step++) await keyboard.press("Tab");
  await ui.focusIsOn(ui.button("Accept new output"));
  await keyboard.press("Enter");
  await ui.summaryIs("6 passed, 0 failed");

  await keyboard.press("ControlOrMeta+Shift+T");
  await ui.focusIsOn(ui.test("FamilyOfFour, cram, passed"));
  await keyboard.press("End");
  await keyboard.press("ArrowLeft");
  await keyboard.press("ArrowLeft");
  await ui.test("Newcomer, passed").waitFor({ state: "detached" });
  await keyboard.press("ArrowRight");
  await keyboard.press("ArrowRight");
  await keyboard.press("Enter");
  await ui.tab("rulings.catala_en").waitFor();
  await keyboard.press("F6");
  await ui.focusIsOn(ui.editor);

  await keyboard.press("ControlOrMeta+J");
  await ui.focusIsOn(greffe.page.locator(".xterm-helper-textarea"));
  await keyboard.type("clerk test\n");
  await eventually(ui.terminalText).toContain("ALL TESTS PASSED");
  await keyboard.press("ControlOrMeta+J");
  await ui.focusIsOn(ui.editor);
});

test("by the tour, in French", async () => {
  greffe = await launch({ language: "fr" });
  const ui = parts(greffe.page);
  const summary = () => greffe.page.getByRole("status", { name: "Bilan des tests" }).innerText();
  await ui.button("Visite en deux minutes").click();
  await ui.button("Suivant").filter({ hasText: "Suivant" }).click();
  await ui.button("Les lancer").click();
  await eventually(summary).toBe("6 réussis, 0 en échec");
  await ui.button("Le faire pour moi").click();
  await ui.button("Relancer les tests").click();
  await eventually(summary).toBe("5 réussis, 1 en échec");
  await ui.sees("C’est vous qui tranchez");
  await ui.button("Accepter la nouvelle sortie").click();
  await eventually(summary).toBe("6 réussis, 0 en échec");
  await ui.button("Terminer").click();
  await greffe.page.locator(".tour").waitFor({ state: "detached" });
});
