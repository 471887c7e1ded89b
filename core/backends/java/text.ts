// Users' text in Java source. It is all ASCII, because javac reads a file in the machine's encoding unless told.

/** A constant cannot pass 65,535 bytes, and a UTF-16 unit takes three at most. */
export const LONGEST_LITERAL = 20_000;

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** An expression for a string of any length. */
export function quoted(text: string): string {
  if (text.length > LONGEST_LITERAL) {
    return `${quoted(text.slice(0, LONGEST_LITERAL))}.concat(${quoted(text.slice(LONGEST_LITERAL))})`;
  }
  return `"${text.replace(/["\\]|[^ -~]/g, (unit) => ESCAPES[unit] ?? unicodeEscape(unit))}"`;
}

/** javac reads `\u` everywhere, even here, unless its backslash is doubled. Accents are dropped, to stay readable. */
export function comment(text: string): string {
  const plain = text.replaceAll("\\", "\\\\").normalize("NFD").replace(/\p{M}/gu, "").replace(/[‘’]/g, "'");
  return `// ${plain.replace(/[^ -~]/g, unicodeEscape)}`.trimEnd();
}

function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
