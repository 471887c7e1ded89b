// Reads JSON, with comments and unquoted keys. The libraries that accept both turn numbers into floats.
import { jsonArray, jsonNumber } from "./json";
import type { Entry, Json } from "./json";

/** The error says what was expected, and where. */
export function parseJson(source: string): { readonly json: Json } | { readonly error: string } {
  try {
    return { json: new JsonParser(source).document() };
  } catch (error) {
    if (error instanceof JsonSyntaxError) return { error: error.message };
    throw error;
  }
}

class JsonSyntaxError extends Error {}

/** No Catala type is recursive, so no valid input comes near it. */
const MAX_DEPTH = 500;

const BLANK = /\s+|\/\/[^\n]*|\/\*[^]*?\*\//y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_'#]*/uy;
const CONSTANT = /(?:true|false|null)\b/y;

class JsonParser {
  private offset = 0;

  constructor(private readonly source: string) {}

  document(): Json {
    const json = this.value(0);
    this.skipBlanks();
    return this.offset < this.source.length ? this.fail("expected the end of the text") : json;
  }

  private value(depth: number): Json {
    if (depth > MAX_DEPTH) this.fail(`more than ${MAX_DEPTH} brackets are open`);
    if (this.accept("[")) return jsonArray(this.sequence("]", () => this.value(depth + 1)));
    if (this.accept("{")) return { kind: "object", entries: this.sequence("}", () => this.entry(depth + 1)) };
    const number = this.take(NUMBER);
    if (number !== undefined) return jsonNumber(number);
    const constant = this.take(CONSTANT);
    if (constant !== undefined) return constant === "null" ? null : constant === "true";
    return this.string() ?? this.fail("expected a value");
  }

  private entry(depth: number): Entry {
    this.skipBlanks();
    const key = this.string() ?? this.take(WORD) ?? this.fail("expected the name of a field");
    if (!this.accept(":")) this.fail('expected ":"');
    return [key, this.value(depth)];
  }

  private sequence<Item>(close: string, item: () => Item): Item[] {
    if (this.accept(close)) return [];
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return this.accept(close) ? items : this.fail(`expected "," or "${close}"`);
  }

  private string(): string | undefined {
    if (this.source[this.offset] !== '"') return undefined;
    const start = this.offset;
    const literal = this.take(STRING) ?? this.fail("this string is never closed");
    try {
      return JSON.parse(literal) as string;
    } catch {
      this.offset = start;
      return this.fail("this string holds a line break, a control character or an unknown escape");
    }
  }

  private accept(sign: string): boolean {
    this.skipBlanks();
    if (this.source[this.offset] !== sign) return false;
    this.offset++;
    return true;
  }

  private skipBlanks(): void {
    while (this.take(BLANK) !== undefined);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const taken = pattern.exec(this.source)?.[0];
    this.offset += taken?.length ?? 0;
    return taken;
  }

  private fail(expectation: string): never {
    const isCurled = /[“”„«»‘’]/.test(this.source.charAt(this.offset));
    const reason = isCurled ? 'a word processor has curled the quotes. Write them straight: "' : expectation;
    const lines = this.source.slice(0, this.offset).split("\n");
    throw new JsonSyntaxError(`line ${lines.length}, column ${Array.from(lines.at(-1)!).length + 1}: ${reason}`);
  }
}
