// Drives the editor as a drafter would, from the keyboard.
import { expect } from "vitest";
import { type Greffe, PATIENCE } from "./launch";

export function editorOf(greffe: Greffe) {
  const { page } = greffe;
  const { keyboard } = page;
  const content = page.locator(".editor .cm-content");
  const focused = () => page.locator(".editor .cm-content:focus").waitFor();

  /** Selects the first occurrence of some text. */
  async function select(wanted: string) {
    await content.focus();
    await keyboard.press("ControlOrMeta+Home");
    await keyboard.press("ControlOrMeta+f");
    const field = page.locator(".find-bar input:focus");
    await field.fill(wanted);
    await keyboard.press("Enter");
    await page.locator(".cm-searchMatch-selected").first().waitFor();
    await keyboard.press("Escape");
    await focused();
  }

  return {
    content,
    focused,
    select,

    /** Through quick open. */
    async open(file: string) {
      await keyboard.press("ControlOrMeta+p");
      await page.getByRole("combobox").fill(file);
      await page
        .getByRole("option", { name: file.split("/").at(-1) })
        .first()
        .click();
      await page.locator(`.cm-content[aria-label$=" ${file}"]:focus`).waitFor();
    },

    /** Puts the cursor just after the first occurrence of some text. */
    async moveAfter(wanted: string) {
      await select(wanted);
      await keyboard.press("ArrowRight");
    },

    /** The text on screen, saved or not: `await editor.text(file).toContain(…)`. */
    text: (file: string) =>
      expect.poll(async () => (await greffe.call("documents.open", { file })).value.text, { timeout: PATIENCE }),

    /** The line that holds the cursor. */
    cursorLine: () =>
      expect.poll(
        () =>
          page.evaluate(() => {
            const node = getSelection().focusNode;
            return (node instanceof Element ? node : node?.parentElement)?.closest(".cm-line")?.textContent.trim();
          }),
        { timeout: PATIENCE },
      ),
  };
}
