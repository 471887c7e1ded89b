import { describe, expect, test, vi } from "vitest";
import { menuTemplate } from "../../main/menu";
import { COMMANDS } from "../../preload/commands";

// The template is plain data, so the macOS one can be checked anywhere.
vi.mock("electron", () => ({}));

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])]);
const items = (state) => flatten(menuTemplate({ locale: "en", hasProject: true, recent: [], ...state }));

describe.each([false, true])("with isMac = %s", (isMac) => {
  test("no two items share a shortcut", () => {
    const keys = items({ isMac }).flatMap(
      ({ accelerator }) => accelerator?.replace("CmdOrCtrl", isMac ? "Cmd" : "Ctrl") ?? [],
    );
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  });

  test("every item has its own label, so that none is left in the system's language", () => {
    expect(items({ isMac, locale: "fr" }).filter(({ type, label }) => type !== "separator" && !label)).toEqual([]);
  });

  test("Settings and Quit are where the system puts them", () => {
    const [first] = menuTemplate({ locale: "en", isMac, hasProject: true, recent: [] });
    expect(first.label).toBe(isMac ? "Greffe" : "&File");
    expect(first.submenu.map(({ id, role }) => id ?? role)).toEqual(expect.arrayContaining(["app.settings", "quit"]));
  });
});

test("with no project, only what needs none is enabled", () => {
  const enabled = (id) => items({ hasProject: false }).find((item) => item.id === id).enabled;
  expect([enabled("project.open"), enabled("file.save")]).toEqual([true, false]);
  expect(items({ locale: "fr" }).find(({ id }) => id === "file.save").label).toBe(COMMANDS["file.save"].fr);
});
