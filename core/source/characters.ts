// What the literate layer and the lexer must agree on: white space, and where a line or a string ends.

/** Unicode's `White_Space` but for the line ends, as the inside of a character class. `\s` differs from it. */
export const HORIZONTAL_SPACE = "\\t\\v\\f \\u0085\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000";

const WHITE_SPACE = new RegExp(`[\\r\\n${HORIZONTAL_SPACE}]`);
const ATTRIBUTE_END = /(?:\s|#[^\n]*\n)*\]/y;

export function isWhiteSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return WHITE_SPACE.test(String.fromCharCode(code));
}

export function isHorizontalSpace(code: number): boolean {
  return code !== 0x0a && code !== 0x0d && isWhiteSpace(code);
}

export function skipHorizontalSpace(text: string, offset: number): number {
  while (isHorizontalSpace(text.charCodeAt(offset))) offset++;
  return offset;
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Where the line stops, before its `\n` or `\r\n`. */
export function endOfLine(text: string, offset: number): number {
  const feed = text.indexOf("\n", offset);
  if (feed < 0) return text.length;
  return feed > offset && text[feed - 1] === "\r" ? feed - 1 : feed;
}

export function startOfNextLine(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

/**
 * The end of the string that opens at an offset, if it has one. A string only stands last in an attribute, so one
 * that would span lines without ending there was left open: it must not swallow the law text below.
 */
export function endOfString(text: string, offset: number): number | undefined {
  // Were an escaped quote to open a string, a text full of them would be scanned to its end from each one.
  if (text[offset - 1] === "\\") return undefined;
  let spansLines = false;
  for (let at = offset + 1; at < text.length; at++) {
    if (text[at] === '"') {
      ATTRIBUTE_END.lastIndex = at + 1;
      return !spansLines || ATTRIBUTE_END.test(text) ? at + 1 : undefined;
    }
    if (text[at] === "\\") at++;
    if (text[at] === "\n") spansLines = true;
  }
  return undefined;
}
