// An xterm screen, with the window's colours, the clipboard, and links to the project's files.
import { FitAddon } from "@xterm/addon-fit";
import { Terminal, type ILink, type ITheme } from "@xterm/xterm";
import "@xterm/xterm/css/xterm.css";
import { attempt } from "../bridge";
import { openFile } from "../documents/store";
import { useEntries } from "../project/store";
import { IS_MAC, matchesKeys } from "../ui/keys";
import { commandForKeys } from "../workbench/commands";
import { linksIn } from "./links";

/** It outlives the panel: `element` is moved into whichever view shows it. */
export interface Screen {
  readonly terminal: Terminal;
  readonly element: HTMLElement;
  readonly fit: () => void;
}

const FONT_SIZE = 12.5;

/** These shortcuts work from the terminal. The others, such as Ctrl+W, mean something to the shell. */
const WINDOW_COMMANDS = /^(view|tests|help|terminal)\.|^go\.(quickOpen|next|previous)/;

export async function createScreen(): Promise<Screen> {
  // xterm measures a character once, so the face must be there first.
  await document.fonts.load(`${FONT_SIZE}px ${token("font-code")}`);
  const terminal = new Terminal({
    fontFamily: token("font-code"),
    fontSize: FONT_SIZE,
    scrollback: 10_000,
    minimumContrastRatio: 4.5,
    theme: currentTheme(),
    // A program's own hyperlinks would open a browser.
    linkHandler: { activate: () => undefined },
  });
  const addon = new FitAddon();
  terminal.loadAddon(addon);
  terminal.attachCustomKeyEventHandler((event) => isForShell(terminal, event));
  terminal.registerLinkProvider({ provideLinks: (row, give) => give(linksAt(terminal, row)) });
  const element = document.createElement("div");
  element.className = "terminal-screen";
  function fit(): void {
    if (!element.isConnected) return;
    if (!terminal.element) terminal.open(element);
    addon.fit();
  }
  return { terminal, element, fit };
}

export async function copy(terminal: Terminal): Promise<void> {
  await attempt("clipboard.write", { text: terminal.getSelection() });
  terminal.clearSelection();
}

export async function paste(terminal: Terminal): Promise<void> {
  terminal.paste((await attempt("clipboard.read", {})) ?? "");
  terminal.focus();
}

export function currentTheme(): ITheme {
  const colours = {
    red: token("bad"),
    green: token("good"),
    yellow: token("caution"),
    blue: token("accent"),
    magenta: token("syntax-scope"),
    cyan: token("syntax-type"),
  };
  const bright = Object.entries(colours).map(([name, colour]) => [
    `bright${name[0]!.toUpperCase()}${name.slice(1)}`,
    colour,
  ]);
  return {
    ...colours,
    ...Object.fromEntries(bright),
    background: token("paper"),
    foreground: token("ink"),
    cursor: token("accent"),
    cursorAccent: token("paper"),
    selectionBackground: token("text-selection"),
    brightBlack: token("ink-soft"),
  };
}

/** Ctrl+C copies when something is selected, as in Windows Terminal, and otherwise interrupts. */
function isForShell(terminal: Terminal, event: KeyboardEvent): boolean {
  const copies = matchesKeys("Mod+Shift+C", event) || matchesKeys("Mod+C", event);
  const pastes = matchesKeys("Mod+Shift+V", event) || matchesKeys("Mod+V", event);
  // On macOS these keys are not the shell's, and the Edit menu does the work.
  if (!IS_MAC && (pastes || (copies && terminal.hasSelection()))) {
    event.preventDefault();
    if (event.type === "keydown") void (pastes ? paste(terminal) : copy(terminal));
    return false;
  }
  return !WINDOW_COMMANDS.test(commandForKeys(event) ?? "");
}

/** `row` counts from 1. A long line wraps over several rows, and a place may straddle two. */
function linksAt(terminal: Terminal, row: number): ILink[] {
  const buffer = terminal.buffer.active;
  let first = row - 1;
  while (first > 0 && buffer.getLine(first)?.isWrapped) first--;
  let text = "";
  const cells: { x: number; y: number }[] = [];
  for (let y = first; y === first || buffer.getLine(y)?.isWrapped; y++) {
    for (let x = 0; x < terminal.cols; x++) {
      const cell = buffer.getLine(y)?.getCell(x);
      const characters = cell?.getWidth() ? cell.getChars() || " " : "";
      text += characters;
      while (cells.length < text.length) cells.push({ x: x + 1, y: y + 1 });
    }
  }
  const files = (useEntries.getState().entries ?? []).map(({ file }) => file);
  return linksIn(text, files).map(({ start, end, file, line, column }) => ({
    text: text.slice(start, end),
    range: { start: cells[start]!, end: cells[end - 1]! },
    activate: () => void openFile(file, { line, column }),
  }));
}

function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}
