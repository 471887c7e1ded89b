// Reads back the values that an output shows. A recorded output is all that is left of the run that gave it.
import { VALUE_WORDS } from "../report/recorded";
import type { Language } from "../source/language";

export interface PrintedValue {
  /** On one line. */
  readonly text: string;
  /** What two values must share to be compared part by part: a structure's or a case's name, `[` or `(`. */
  readonly shape: string | undefined;
  /** A field goes by its name, a member by its rank from 1, and the content of a case by nothing. */
  readonly parts: readonly Part[];
}

export interface Part {
  readonly key: string | number | undefined;
  readonly value: PrintedValue;
}

export interface PrintedResult {
  /** Empty in the outputs of older versions of Catala. */
  readonly scope: string;
  readonly variables: readonly Part[];
}

const RESULT_FRAME = /^┌─\[RESULT\]─(?: (.*) ─)?\n((?:│.*\n)*)/gm;
const VARIABLE = /^([\p{L}_][\p{L}\p{M}\p{N}_'.]*) =(?=\s)/mu;

/** One for each frame that shows variables. */
export function printedResults(output: string, language: Language): PrintedResult[] {
  return [...output.matchAll(RESULT_FRAME)]
    .map(([, scope = "", body]) => {
      const pieces = body!.replace(/^│ ?/gm, "").split(VARIABLE).slice(1);
      const names = pieces.filter((_, index) => index % 2 === 0);
      const variables = names.map((key, index) => ({ key, value: printedValue(pieces[2 * index + 1]!, language) }));
      return { scope, variables };
    })
    .filter(({ variables }) => variables.length > 0);
}

/** What cannot be taken apart is one value with no parts. */
export function printedValue(printed: string, language: Language): PrintedValue {
  const text = printed.replace(/\s+/g, " ").replace(/; \]/g, "]").replace(/\[ /g, "[").trim();
  const reader = new Reader(text, VALUE_WORDS[language].content);
  const value = reader.value(0);
  return value && reader.isAtEnd() ? value : { text, shape: undefined, parts: [] };
}

const NAME = String.raw`\p{Lu}[\p{L}\p{M}\p{N}_'.]*`;
const STRUCTURE = new RegExp(String.raw`(${NAME}) \{`, "uy");
const CASE = new RegExp(String.raw`(${NAME}) (\p{Ll}+) `, "uy");
const FIELD = / -- ([^\s:]+): /y;
const DURATION = /\[-?\d+ (?!PLN)\p{L}+(?:, -?\d+ \p{L}+)*\]/uy;
/** A comma within a number has no space after it. */
const SCALAR = /(?:(?! -- | \}|, )[^;()[\]{}])+/y;
const MOST_DEPTH = 200;

class Reader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly contentWord: string,
  ) {}

  isAtEnd(): boolean {
    return this.at === this.text.length;
  }

  value(depth: number): PrintedValue | undefined {
    const start = this.at;
    const form = depth < MOST_DEPTH ? this.form(depth + 1) : undefined;
    return form && { text: this.text.slice(start, this.at), ...form };
  }

  private form(depth: number): Omit<PrintedValue, "text"> | undefined {
    const start = this.at;
    if (this.take(DURATION)) return { shape: undefined, parts: [] };
    if (this.take(/\[/y)) return this.members("[", /; /y, /\]/y, depth);
    if (this.take(/\(/y)) return this.members("(", /, /y, /\)/y, depth);
    const structure = this.take(STRUCTURE);
    if (structure) return this.fields(structure[1]!, depth);
    const [, name, word] = this.take(CASE) ?? [];
    if (word === this.contentWord) {
      const value = this.value(depth);
      return value && { shape: name, parts: [{ key: undefined, value }] };
    }
    this.at = start;
    return this.take(SCALAR) && { shape: undefined, parts: [] };
  }

  private members(shape: string, between: RegExp, end: RegExp, depth: number): Omit<PrintedValue, "text"> | undefined {
    const parts: Part[] = [];
    while (!this.take(end)) {
      const value = parts.length === 0 || this.take(between) ? this.value(depth) : undefined;
      if (!value) return undefined;
      parts.push({ key: parts.length + 1, value });
    }
    return { shape, parts };
  }

  private fields(shape: string, depth: number): Omit<PrintedValue, "text"> | undefined {
    const parts: Part[] = [];
    while (!this.take(/ ?\}/y)) {
      const key = this.take(FIELD)?.[1];
      const value = key === undefined ? undefined : this.value(depth);
      if (!value) return undefined;
      parts.push({ key, value });
    }
    return { shape, parts };
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}
