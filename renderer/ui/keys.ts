// Shortcuts are written "Mod+Shift+P", where Mod is Command on macOS and Ctrl elsewhere.
import { common } from "./text";

export const IS_MAC = typeof navigator !== "undefined" && navigator.userAgent.includes("Macintosh");

type Pressed = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

export function matchesKeys(keys: string, event: Pressed, isMac = IS_MAC): boolean {
  const modifiers = keys.split("+");
  const key = modifiers.pop()!;
  const has = (modifier: string): boolean => modifiers.includes(modifier);
  if (event.ctrlKey !== (has("Ctrl") || (has("Mod") && !isMac))) return false;
  if (event.metaKey !== (has("Mod") && isMac) || event.altKey !== has("Alt")) return false;
  // A French keyboard has its digits under Shift, and Option changes what a letter types on macOS.
  const byPosition = /^\d$/.test(key) ? `Digit${key}` : isMac && has("Alt") && /^[A-Z]$/.test(key) ? `Key${key}` : "";
  const sameKey = event.code === byPosition || event.key.toLowerCase() === (TYPED[key] ?? key).toLowerCase();
  // Whether a sign needs Shift depends on the keyboard.
  const isSign = /^[^A-Z\d]$/.test(key) || key === "Plus";
  return sameKey && (event.shiftKey === has("Shift") || (isSign && !has("Shift")));
}

/** As each system writes it: "⇧⌘P" or "Ctrl+Shift+P". */
export function keysLabel(keys: string, isMac = IS_MAC): string {
  const modifiers = keys.split("+");
  const key = modifiers.pop()!;
  const named: Record<string, string> = {
    ...SIGNS,
    Enter: isMac ? "↩" : common().enter,
    Space: common().space,
    Delete: common().delete,
    Backspace: "⌫",
  };
  const last = named[key] ?? key;
  if (isMac) return MAC_MODIFIERS.map(([name, sign]) => (modifiers.includes(name) ? sign : "")).join("") + last;
  return [...modifiers.map((name) => (name === "Mod" ? "Ctrl" : name === "Shift" ? common().shift : name)), last].join(
    "+",
  );
}

export function fromAccelerator(accelerator: string): string {
  return accelerator.replace(/CmdOrCtrl|Cmd/, "Mod");
}

const TYPED: Readonly<Record<string, string>> = {
  Plus: "+",
  Space: " ",
  Left: "ArrowLeft",
  Right: "ArrowRight",
  Up: "ArrowUp",
  Down: "ArrowDown",
};
const SIGNS = { Plus: "+", Left: "←", Right: "→", Up: "↑", Down: "↓" };
const MAC_MODIFIERS = [
  ["Ctrl", "⌃"],
  ["Alt", "⌥"],
  ["Shift", "⇧"],
  ["Mod", "⌘"],
] as const;
