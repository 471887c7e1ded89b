// The parts of the window, found as a screen reader would find them.
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { PATIENCE, type Greffe } from "./launch";

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: PATIENCE });

/** Runs axe-core in both themes. With SCREENSHOTS=1, also pictures the screen in both, and in both languages. */
export async function checkScreen(greffe: Greffe, screen: string) {
  async function set(name: "theme" | "language", value: string) {
    await greffe.call("settings.update", { [name]: value });
    await greffe.page.locator(`html[${name === "theme" ? "data-theme" : "lang"}="${value}"]`).waitFor();
  }
  for (const theme of ["dark", "light"]) {
    await set("theme", theme);
    expect.soft(await greffe.violations(), `${screen}, ${theme}`).toEqual([]);
    if (process.env.SCREENSHOTS) await greffe.screenshot(`${screen}-en-${theme}`);
  }
  if (!process.env.SCREENSHOTS) return;
  await set("language", "fr");
  for (const theme of ["dark", "light"]) {
    await set("theme", theme);
    await greffe.screenshot(`${screen}-fr-${theme}`);
  }
  await set("language", "en");
}

export function parts(page: Page) {
  const exactly = (name: string | RegExp) => ({ name, exact: true });
  const tests = page.getByRole("tree", exactly("Tests"));
  const summary = page.getByRole("status", exactly("Test summary"));
  const editor = page.locator(".editor .cm-content");
  const tabs = page.getByRole("tablist", exactly("Open tabs"));
  const button = (name: string | RegExp) => page.getByRole("button", exactly(name));

  /** Picks the first answer of quick open, once it is the one that `label` starts. */
  async function pick(keys: string, typed: string, label: string) {
    await page.keyboard.press(keys);
    await page.getByRole("combobox").waitFor();
    await page.keyboard.type(typed);
    await page.getByRole("option", { selected: true }).filter({ hasText: label }).waitFor();
    const palette = await page.getByRole("combobox").elementHandle();
    await page.keyboard.press("Enter");
    await palette!.waitForElementState("hidden");
  }

  return {
    ...{ tests, summary, editor, button },
    dialog: page.getByRole("dialog"),
    test: (name: string | RegExp) => tests.getByRole("treeitem", exactly(name)),
    file: (name: string) => page.getByRole("tree", exactly("Files")).getByRole("treeitem", exactly(name)),
    tab: (name: string | RegExp) => tabs.getByRole("tab", exactly(name)),
    tabNames: () => tabs.getByRole("tab").allInnerTexts(),
    menuItem: (name: string) => page.getByRole("menuitem", exactly(name)),
    sees: (text: string | RegExp) => page.getByText(text).first().waitFor(),
    summaryIs: (text: string) => eventually(() => summary.innerText()).toBe(text),
    terminalText: () => page.locator(".xterm-rows").innerText(),
    focusIsOn: (part: Locator) => eventually(() => part.evaluate((node) => node === document.activeElement)).toBe(true),
    command: (title: string) => pick("ControlOrMeta+Shift+P", title, title),
    goTo: (label: string) => pick("ControlOrMeta+P", label, label),

    /** Types at the end of the file in front. */
    async append(text: string) {
      await editor.focus();
      await page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowDown" : "Control+End");
      await page.keyboard.insertText(text);
    },
  };
}
