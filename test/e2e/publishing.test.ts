import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { editorOf } from "./support/editor";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

const HOSTILE = `# Notice

<script>document.title = "taken"</script> <img src=x onerror="document.title = 'taken'">

[Press here](javascript:alert(1)) or [there](https://example.org/law).

| Band | Rate |
| ---- | ---- |
| A    | 5%   |

> Include: part.catala_en
`;

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
const sheet = () => greffe.page.getByRole("region", { name: "The document" });
const choose = (label: string) => greffe.page.getByRole("radiogroup").getByText(label).click();

async function preview(file: string) {
  await editorOf(greffe).open(file);
  await ui.button("Preview and export").click();
  await ui.tab(`Preview of ${file}`).waitFor();
}

async function exportAs(button: string, name: string) {
  const destination = path.join(greffe.documents, name);
  await greffe.answerDialogs({ path: destination });
  await ui.button(button).click();
  await ui.sees(`The document was written to ${destination}.`);
  return fs.readFileSync(destination);
}

beforeAll(async () => {
  greffe = await launch({ sample: "en", files: { "notice.catala_en": HOSTILE, "part.catala_en": "## Schedule\n" } });
  ui = parts(greffe.page);
  await ui.button("Run all tests").waitFor();
});

afterAll(async () => {
  expect(greffe.errors).toEqual([]);
  await greffe.close();
});

test("the preview shows the law with its code, or alone, and its contents lead to an article", async () => {
  await preview("allowance.catala_en");
  await sheet().locator(".catala-code").first().waitFor();
  await checkScreen(greffe, "preview");
  const last = sheet().locator(".toc a").last();
  const heading = sheet().getByRole("heading", { name: await last.innerText() });
  await last.click();
  await eventually(async () => (await heading.boundingBox())!.y < (await greffe.page.evaluate(() => innerHeight))).toBe(
    true,
  );
  await choose("Law only");
  await eventually(() => sheet().locator(".catala-code").count()).toBe(0);
  await heading.waitFor();
});

test("the exports hold what the preview shows", async () => {
  const lawOnly = String(await exportAs("Export as a web page…", "law.html"));
  expect(lawOnly).toMatch(/^<!DOCTYPE html>.*class='law-heading'/s);
  expect(lawOnly).not.toContain("code-keyword'>");
  await choose("Law and code");
  await sheet().locator(".catala-code").first().waitFor();
  expect(String(await exportAs("Export as a web page…", "all.html"))).toContain("code-keyword'>");
  const pdf = await exportAs("Export as PDF…", "all.pdf");
  if (process.env.SCREENSHOTS) fs.writeFileSync("test-results/published.pdf", pdf);
  expect(pdf.toString("latin1")).toMatch(/^%PDF-.*DejaVuSansMono.*%%EOF/s);
});

test("law text stays text, and no link leaves the app", async () => {
  await preview("notice.catala_en");
  await sheet().getByText('<script>document.title = "taken"</script>').waitFor();
  await sheet().getByRole("cell", { name: "5%" }).waitFor();
  expect(await sheet().locator("script, img, a[href^=javascript]").count()).toBe(0);
  await sheet().getByRole("link", { name: "there" }).click();
  expect(await greffe.page.title()).not.toBe("taken");
  expect(greffe.app.windows().map((window) => new URL(window.url()).host)).toEqual(["app"]);
});

test("unsaved text is shown, a part leads to its whole, and a missing part is pointed out", async () => {
  await editorOf(greffe).open("part.catala_en");
  await ui.append("\nA sentence that is not saved.\n");
  await ui.button("Preview and export").click();
  await ui.button("Preview the whole").click();
  await sheet().getByRole("heading", { name: "Notice" }).waitFor();
  await sheet().getByText("A sentence that is not saved.").waitFor();
  greffe.write("notice.catala_en", HOSTILE.replace("part.", "lost."));
  await ui.sees("the document may not be as you expect");
});

test("a long export can be stopped, and writes nothing", async () => {
  greffe.write("long.catala_en", "## Article\n\nEvery vessel shall pay dues.\n\n".repeat(8000));
  await ui.file("long.catala_en").waitFor();
  await preview("long.catala_en");
  await sheet().waitFor();
  const destination = path.join(greffe.documents, "long.pdf");
  await greffe.answerDialogs({ path: destination });
  await greffe.page.locator(".preview-bar button:enabled", { hasText: "Export as PDF" }).click();
  await greffe.page.locator(".preview-bar button", { hasText: "Stop" }).click();
  await greffe.page.locator(".preview-bar button:enabled", { hasText: "Export as PDF" }).waitFor();
  await eventually(() => greffe.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
  expect(fs.existsSync(destination)).toBe(false);
});
