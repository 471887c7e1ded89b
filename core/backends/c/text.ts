// C's lexical rules: comments and strings from which users' text cannot escape, and the layout of calls.
import { indent } from "../text";

/** Code that may take several lines. */
export type Lines = readonly string[];

/** C89 promises no more than 509 bytes to a string literal, and pedantic compilers hold to it. */
const LONGEST_STRING = 500;
const WIDTH = 96;

export function comment(lines: Lines): string[] {
  // A trigraph could spell a backslash.
  const safe = lines.map((line) => line.replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)|\\$/g, "$& "));
  const framed = safe.map((line, index) => `${index === 0 ? "/*" : " *"} ${line}`);
  return framed.map((line, index) => (index === lines.length - 1 ? `${line} */` : line.trimEnd()));
}

/** An expression for any text, in UTF-8. */
export function stringValue(text: string): string {
  const bytes = escapedBytes(text);
  if (bytes.length <= LONGEST_STRING) return `"${bytes.join("")}"`;
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += LONGEST_STRING) {
    pieces.push(`"${bytes.slice(start, start + LONGEST_STRING).join("")}"`);
  }
  return `catala_format(${[stringValue("%s".repeat(pieces.length)), ...pieces].join(", ")})`;
}

/** What follows `char name[] =`. */
export function stringInitializer(text: string): string {
  const bytes = escapedBytes(text);
  if (bytes.length <= LONGEST_STRING) return `"${bytes.join("")}"`;
  return `{${bytes.map((byte) => (byte === "'" ? "'\\''" : `'${byte}'`)).join(", ")}, 0}`;
}

/** On one line if it fits, else with one argument on each. */
export function call(name: string, ...operands: readonly (Lines | string)[]): Lines {
  return callWith(name, operands);
}

export function callWith(name: string, operands: readonly (Lines | string)[]): Lines {
  const parts = operands.map((operand) => (typeof operand === "string" ? [operand] : operand));
  const flat = `${name}(${parts.join(", ")})`;
  if (parts.length === 0 || (flat.length <= WIDTH && parts.every((part) => part.length === 1))) return [flat];
  return [`${name}(`, ...nested(parts.flatMap((part, index) => wrap("", part, index < parts.length - 1 ? "," : ")")))];
}

export function wrap(before: string, lines: Lines, after: string): Lines {
  return lines.map((line, index) => (index === 0 ? before : "") + line + (index === lines.length - 1 ? after : ""));
}

export function infix(left: Lines, operator: string, right: Lines): Lines {
  const isShort = left.length === 1 && right.length === 1 && left[0]!.length + right[0]!.length <= WIDTH;
  return isShort ? [`${left[0]} ${operator} ${right[0]}`] : [...wrap("", left, ` ${operator}`), ...nested(right)];
}

export function nested(lines: Lines): string[] {
  return indent(lines, "  ");
}

/** `const T *name`, but `T name`. */
export function declarator(type: string, name: string): string {
  return type.endsWith("*") ? type + name : `${type} ${name}`;
}

function escapedBytes(text: string): string[] {
  return Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    if (byte < 0x20 || byte > 0x7e) return `\\${byte.toString(8).padStart(3, "0")}`;
    return `"\\?`.includes(character) ? `\\${character}` : character;
  });
}
