// What a message is made of before it is laid out: texts, places where a line may break, and boxes around them.

/**
 * A plain string is a text whose width is its length in UTF-8 bytes, as recorded outputs require. A function is called
 * when its turn comes, so that a printer need not recurse.
 */
export type Document = string | Token | readonly Document[] | (() => Document);

export type Token = Text | Hint | Open | { readonly kind: "close" } | { readonly kind: "newline" };

export interface Text {
  readonly kind: "text";
  readonly text: string;
  readonly width: number;
  readonly tone: Tone | undefined;
}

/** Either so many spaces, or a new line at an offset from the base of its box. */
export interface Hint {
  readonly kind: "hint";
  readonly width: number;
  readonly offset: number;
}

export interface Open {
  readonly kind: "open";
  readonly box: BoxKind;
  readonly indent: number;
}

export type BoxKind = "vertical" | "consistent" | "filling";

/** How a text is coloured on a terminal. */
export type Tone = "result" | "warning" | "error" | "name" | "literal" | "place";

export const SPACE: Hint = hint(1, 0);
export const CUT: Hint = hint(0, 0);
/** Breaks the line in any box. */
export const NEWLINE: Token = { kind: "newline" };
/** In a vertical box, starts a line at the very left, outside the frame. */
export const MARGIN: Hint = hint(0, -Infinity);

const CLOSE: Token = { kind: "close" };

export function hint(width: number, offset: number): Hint {
  return { kind: "hint", width, offset };
}

export function text(content: string, width = byteLength(content), tone?: Tone): Text {
  return { kind: "text", text: content, width, tone };
}

/** A text measured in code points. */
export function characters(content: string, tone?: Tone): Text {
  return text(content, characterWidth(content), tone);
}

/** Every hint is a new line. */
export function vertical(indent: number, ...content: Document[]): Document {
  return [{ kind: "open", box: "vertical", indent }, content, CLOSE];
}

/** Either no hint is a new line or every one is. */
export function consistent(indent: number, ...content: Document[]): Document {
  return [{ kind: "open", box: "consistent", indent }, content, CLOSE];
}

/** A hint is a new line only if what follows it does not fit. */
export function filling(indent: number, ...content: Document[]): Document {
  return [{ kind: "open", box: "filling", indent }, content, CLOSE];
}

/** Prose that may break at each space, and does at each line end. */
export function words(prose: string, measure: (word: string) => Text = text): Document {
  return prose.split(/([ \n])/).map((piece) => (piece === " " ? SPACE : piece === "\n" ? NEWLINE : measure(piece)));
}

export function joined(items: readonly Document[], separator: Document): Document {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

/** The same as `joined`, but an item's document exists only while it is printed: a list may have millions. */
export function streamed<Item>(items: readonly Item[], show: (item: Item) => Document, separator: Document): Document {
  const from = (index: number): Document =>
    index === items.length - 1 ? show(items[index]!) : [show(items[index]!), separator, () => from(index + 1)];
  return items.length === 0 ? [] : () => from(0);
}

/** In order, with a stack of its own, since a printed expression can be nested thousands deep. */
export function forEachToken(document: Document, visit: (token: Token) => void): void {
  const pending: Document[] = [document];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") visit(text(next));
    else if (typeof next === "function") pending.push(next());
    else if ("kind" in next) visit(next);
    else for (let index = next.length - 1; index >= 0; index--) pending.push(next[index]!);
  }
}

export function byteLength(content: string): number {
  let length = content.length;
  for (let index = 0; index < content.length; index++) {
    const unit = content.charCodeAt(index);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (unit >= 0x80) length += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return length;
}

/** A tab counts eight wherever it is, and every other code point counts one, wide or not. */
export function characterWidth(content: string): number {
  let width = 0;
  for (const character of content) width += character === "\t" ? 8 : 1;
  return width;
}
