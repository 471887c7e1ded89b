// Makes the manual's screenshots, by doing in the real app what the guide for drafters describes.
import { inRoot } from "../../scripts/paths.mjs";
import { editorOf } from "../e2e/support/editor";
import { launch } from "../e2e/support/launch";

const greffe = await launch();
const { page } = greffe;
const editor = editorOf(greffe);
const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true }).first();
const summary = (text: string) => page.getByRole("status", { name: "Test summary" }).getByText(text).waitFor();

async function picture(name: string) {
  await page.mouse.move(600, 0);
  await page.evaluate(() => document.fonts.ready);
  // Tooltips fade, and diagrams settle.
  await page.waitForTimeout(800);
  await page.screenshot({ path: inRoot("docs/pictures", `${name}.png`) });
}

async function replace(old: string, text: string) {
  await editor.open("allowance.catala_en");
  await editor.select(old);
  await page.keyboard.insertText(text);
}

async function goTo(article: string) {
  await page.keyboard.press("ControlOrMeta+P");
  await page.getByRole("combobox").fill(article);
  await page.getByRole("option", { name: article }).first().click();
  await page.keyboard.press("ArrowDown");
}

async function closeTab() {
  await page.keyboard.press("ControlOrMeta+W");
}

try {
  await greffe.resize(1200, 760);
  await greffe.call("settings.update", { theme: "light", preferences: { tourOffered: true } });
  await button(/^Open a copy of the sample/).click();
  await button("Run all tests").click();
  await summary("6 passed, 0 failed");
  await goTo("Section 4. Basic amount");
  await picture("law");

  await button("Try a case").click();
  await button(/^Winter allowance/).click();
  const field = (name: string) => page.getByRole("textbox", { name, exact: true });
  await field("Winter begins").fill("1 Nov 2030");
  await page.getByRole("radiogroup", { name: "Dwelling" }).getByText("House", { exact: true }).click();
  await field("Resident since").fill("12 Apr 2019");
  await button("Add to Members").click();
  await field("Date of birth").fill("25 Dec 1955");
  await field("Yearly income").fill("$24,000");
  await button("Why? Basic amount").waitFor();
  await picture("case");

  await button("Why? Basic amount").click();
  await page.getByText("An exception gives the value.").waitFor();
  await picture("why");
  await closeTab();
  await closeTab();

  await editor.open("allowance.catala_en");
  await editor.moveAfter("output basic_am");
  await greffe.menu("diagram.exceptions");
  await page.getByRole("group", { name: "Rules and exceptions of basic_amount" }).waitFor();
  await picture("exceptions");
  await closeTab();

  await replace("$420 + $85", "$450 + $85");
  await button("Run all tests").click();
  await button("Accept new output").waitFor();
  await picture("changed-output");
  await button("Accept new output").click();
  await summary("6 passed, 0 failed");

  await replace("exception older_rate", "exception standard_rate");
  await greffe.menu("gaps.check");
  await page.getByRole("status", { name: "Result of the check" }).getByText("confirmed").waitFor();
  await picture("conflict");
} finally {
  await greffe.close();
}
