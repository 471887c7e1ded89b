import { expect, test } from "vitest";
import { COMMANDS, type Command } from "../../../preload/commands";
import { fromAccelerator, keysLabel, matchesKeys } from "../../../renderer/ui/keys";

const pressed = (key: string, held = {}) => ({
  ...{ key, code: "", ctrlKey: false, metaKey: false, altKey: false, shiftKey: false },
  ...held,
});

test("Mod is Ctrl on Windows and Command on macOS", () => {
  expect(matchesKeys("Mod+S", pressed("s", { ctrlKey: true }), false)).toBe(true);
  expect(matchesKeys("Mod+S", pressed("s", { ctrlKey: true }), true)).toBe(false);
  expect(matchesKeys("Mod+S", pressed("s", { metaKey: true }), true)).toBe(true);
  expect(matchesKeys("Mod+S", pressed("S", { ctrlKey: true, shiftKey: true }), false)).toBe(false);
});

test("shortcuts work on a French keyboard, and AltGr is left to typing", () => {
  expect(matchesKeys("Mod+0", pressed("à", { code: "Digit0", ctrlKey: true }), false)).toBe(true);
  expect(matchesKeys("Mod+.", pressed(".", { ctrlKey: true, shiftKey: true }), false)).toBe(true);
  expect(matchesKeys("Mod+0", pressed("@", { code: "Digit0", ctrlKey: true, altKey: true }), false)).toBe(false);
});

test("Option changes the letter on macOS", () => {
  expect(matchesKeys("Mod+Alt+L", pressed("¬", { code: "KeyL", metaKey: true, altKey: true }), true)).toBe(true);
});

test("a shortcut is written as each system writes it", () => {
  expect(keysLabel("Mod+Shift+P", false)).toBe("Ctrl+Shift+P");
  expect(keysLabel("Mod+Shift+P", true)).toBe("⇧⌘P");
});

test.each([false, true])("no two commands share a shortcut (macOS: %s)", (isMac) => {
  const all = Object.values<Command>(COMMANDS).flatMap(({ keys, macKeys }) => (isMac ? (macKeys ?? keys) : keys) ?? []);
  const labels = all.map((keys) => keysLabel(fromAccelerator(keys), isMac));
  expect(labels.filter((label, index) => labels.indexOf(label) !== index)).toEqual([]);
});
