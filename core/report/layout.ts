// The layout machine. Cram tests record its line breaks, and those near the margin depend on what is still queued when
// the line fills up. That is why it streams its tokens, in Oppen's manner, and does not measure the boxes beforehand.
import { forEachToken } from "./document";
import type { BoxKind, Document, Token } from "./document";
import { coloured, inert } from "./terminal";

export interface Page {
  /** The margin. */
  readonly width: number;
  readonly colors: boolean;
  /** Written in the first column of every indented line: the side of a frame. */
  readonly border?: string;
}

export const RECORDED_PAGE: Page = { width: 78, colors: false };

/** Lines joined by `\n`, with none added at the end. */
export function layOut(document: Document, page: Page = RECORDED_PAGE): string {
  const machine = new Machine(page);
  machine.feed({ kind: "open", box: "filling", indent: 0 });
  forEachToken(document, (token) => machine.feed(token));
  return machine.finish();
}

/** One line, with exactly one space for each place where it could have broken. */
export function flatten(document: Document): string {
  const line = new TextBuilder();
  forEachToken(document, (token) => {
    if (token.kind === "text") line.add(inert(token.text));
    else if (token.kind === "hint" || token.kind === "newline") line.add(" ");
  });
  return line.text();
}

/** Indentation stops this far from the margin. */
const RESERVED_COLUMNS = 10;

interface Queued {
  readonly token: Token;
  /** The total width of the tokens before it. */
  readonly start: number;
  size: number | undefined;
  next: Queued | undefined;
}

/** A box that has been fed but not closed: the tokens whose sizes are still to be found. */
interface Unmeasured {
  readonly open: Queued;
  lastHint: Queued | undefined;
}

interface Box {
  readonly kind: BoxKind | "flat";
  readonly base: number;
}

class Machine {
  private readonly output = new TextBuilder();
  private room: number;
  private readonly maxIndent: number;
  private readonly boxes: Box[] = [];
  private readonly unmeasured: Unmeasured[] = [];
  private oldest: Queued | undefined;
  private newest: Queued | undefined;
  private total = 0;

  constructor(private readonly page: Page) {
    this.room = page.width;
    this.maxIndent = Math.max(page.width - RESERVED_COLUMNS, 1);
  }

  feed(token: Token): void {
    const needsSize = token.kind === "open" || token.kind === "hint";
    const queued: Queued = { token, start: this.total, size: needsSize ? undefined : 0, next: undefined };
    if (this.oldest) this.newest!.next = queued;
    else this.oldest = queued;
    this.newest = queued;
    if ("width" in token) this.total += token.width;

    if (token.kind === "open") {
      this.unmeasured.push({ open: queued, lastHint: undefined });
    } else if (token.kind === "hint") {
      const box = this.unmeasured.at(-1)!;
      this.measure(box.lastHint);
      box.lastHint = queued;
    } else if (token.kind === "close") {
      const box = this.unmeasured.pop()!;
      this.measure(box.lastHint);
      this.measure(box.open);
    } else {
      while (this.oldest && (this.oldest.size !== undefined || this.total - this.oldest.start >= this.room)) {
        this.printOldest();
      }
    }
  }

  finish(): string {
    while (this.oldest) this.printOldest();
    return this.output.text();
  }

  private measure(queued: Queued | undefined): void {
    if (queued) queued.size = this.total - queued.start;
  }

  private printOldest(): void {
    const oldest = this.oldest!;
    this.oldest = oldest.next;
    // A box that is still open would otherwise keep every token after it alive.
    oldest.next = undefined;
    this.print(oldest.token, oldest.size ?? Infinity);
  }

  private print(token: Token, size: number): void {
    const box = this.boxes.at(-1)!;
    switch (token.kind) {
      case "text":
        this.output.add(this.page.colors && token.tone ? coloured(inert(token.text), token.tone) : inert(token.text));
        this.room -= token.width;
        break;
      case "open": {
        if (this.column > this.maxIndent && box.kind !== "flat" && box.base < this.column) this.newLine(box.base);
        const fits = token.box !== "vertical" && size <= this.room;
        this.boxes.push({ kind: fits ? "flat" : token.box, base: this.column + token.indent });
        break;
      }
      case "close":
        this.boxes.pop();
        break;
      case "hint":
        if (box.kind === "flat" || (box.kind === "filling" && size <= this.room)) {
          this.output.add(" ".repeat(token.width));
          this.room -= token.width;
        } else {
          this.newLine(box.base + token.offset);
        }
        break;
      case "newline":
        this.newLine(box.base);
        break;
    }
  }

  private get column(): number {
    return this.page.width - this.room;
  }

  private newLine(column: number): void {
    const indent = Math.max(0, Math.min(column, this.maxIndent));
    this.output.add(indent === 0 ? "\n" : `\n${this.page.border ?? " "}${" ".repeat(indent - 1)}`);
    this.room = this.page.width - indent;
  }
}

/** Joins its pieces in batches. Millions of `+=` would keep a node for each piece, many times the size of the text. */
class TextBuilder {
  private done = "";
  private batch: string[] = [];

  add(piece: string): void {
    if (this.batch.push(piece) < 4096) return;
    this.done = this.text();
    this.batch = [];
  }

  text(): string {
    return this.done + this.batch.join("");
  }
}
