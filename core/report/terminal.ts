// What reaches a terminal: our colours, and none of the control characters that a user's text may hold.
import { withBackslashes } from "../host/file-names";
import type { Tone } from "./document";

const COLOURS: Readonly<Record<Tone, string>> = {
  result: "32",
  warning: "33",
  error: "31",
  name: "1",
  literal: "35",
  place: "34",
};

export function coloured(content: string, tone: Tone): string {
  return `\x1b[${COLOURS[tone]}m${content}\x1b[0m`;
}

// Tabs and form feeds are harmless, and an excerpt of a Windows file keeps the carriage return that ends its line.
const CONTROL = /(?![\t\f]|\r$)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** One line of text, with a visible sign for each character that could move the cursor or reorder the line. */
export function inert(line: string): string {
  if (!/[^ -~]/.test(line)) return line;
  return withBackslashes(line).replace(CONTROL, (control) =>
    control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\ufffd",
  );
}
