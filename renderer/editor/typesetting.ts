// Sets the lines in sight: the law as a page of a book, code in panels. Marks that only a compiler needs are hidden
// until the cursor comes to them.
import type { EditorState, Line, Range as Placed } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { colours } from "./colours";
import { isFoldedCram } from "./cram";
import { isOpen, languageOf, lastLineEnd, type Section, sectionsIn } from "./structure";
import { text } from "./text";

export const typesetting = ViewPlugin.fromClass(
  class {
    decorations: DecorationSet;

    constructor(view: EditorView) {
      this.decorations = typeset(view);
    }

    update(update: ViewUpdate): void {
      const { docChanged, viewportChanged, selectionSet, focusChanged, view } = update;
      if (docChanged || viewportChanged || selectionSet || focusChanged) this.decorations = typeset(view);
    }
  },
  { decorations: (plugin) => plugin.decorations },
);

const HIDDEN = Decoration.replace({});
const DEEPEST_HEADING = 5;
const INLINE = /(\*\*|__|\*|`)(?=[^\s*])(.+?)(?<=\S)\1(?![\p{L}\d])/gu;
const INLINE_CLASSES: Readonly<Record<string, string>> = {
  "**": "strong",
  __: "strong",
  "*": "emphasis",
  "`": "quoted",
};

function typeset(view: EditorView): DecorationSet {
  const page = new Page(view.state, view.hasFocus);
  const { doc } = view.state;
  let done = -1;
  for (const visible of view.visibleRanges) {
    // A range that starts within a line follows a fold, which hides that line's beginning.
    const first = doc.lineAt(visible.from);
    const from = Math.max(done + 1, visible.from === first.from || done < 0 ? first.from : first.to + 1);
    done = doc.lineAt(visible.to).to;
    for (const section of sectionsIn(view.state, from, done)) {
      if (isFoldedCram(view.state, section)) continue;
      page.set(section, Math.max(from, section.start), Math.min(done, lastLineEnd(doc, section)));
    }
  }
  return Decoration.set(page.decorations, true);
}

/** Ruled with dashes or bars, or in columns kept apart by spaces. `(a)   The tax…` is a numbered paragraph. */
export function isTableLine(line: string): boolean {
  if (/^\s*(\|.*\||[-+=][-+= |:]{5,})\s*$/.test(line)) return true;
  const gaps = line.replace(/^\s*\(?\w{1,4}[.)°]\s+/, "").match(/\S {3,}(?=\S)|^ {16,}(?=\S)/g)?.length ?? 0;
  return gaps > 1 || (gaps === 1 && line.trim().length < 80);
}

class Page {
  readonly decorations: Placed<Decoration>[] = [];

  constructor(
    private readonly state: EditorState,
    private readonly hasFocus: boolean,
  ) {}

  /** `from` and `to` bound the section's lines that are in sight. */
  set(section: Section, from: number, to: number): void {
    for (let at = from; at <= to;) {
      const line = this.state.doc.lineAt(at);
      if (section.kind === "prose") this.prose(line);
      else if (section.kind === "heading") this.heading(line, section);
      else if (section.kind === "directive") this.directive(line);
      else this.blockLine(line, section);
      at = line.to + 1;
    }
    const [start, end] = [Math.max(from, section.body.start), Math.min(to, section.body.end)];
    if (section.kind !== "code" || start >= end) return;
    for (const word of colours(this.state.sliceDoc(start, end), languageOf(this.state))) {
      this.mark(start + word.start, start + word.end, word.className);
    }
  }

  private prose(line: Line): void {
    if (line.length === 0) return this.line(line, "law-gap");
    if (isTableLine(line.text)) return this.line(line, "law-table");
    if (line.text.startsWith(">")) return this.directive(line);
    for (const { 0: whole, 1: sign = "", index } of line.text.matchAll(INLINE)) {
      const [start, end] = [line.from + index, line.from + index + whole.length];
      this.mark(start + sign.length, end - sign.length, `law-${INLINE_CLASSES[sign]}`);
      this.sign(start, start + sign.length, line.from, line.to);
      this.sign(end - sign.length, end, line.from, line.to);
    }
  }

  private heading(line: Line, { level }: Section): void {
    this.line(line, `law-heading law-heading-${Math.min(level, DEEPEST_HEADING)}`);
    const marks = /^#+\s*/.exec(line.text)![0].length;
    if (marks < line.length) this.sign(line.from, line.from + marks, line.from, line.to);
    const bar = line.text.indexOf("|");
    if (bar < 0) return;
    this.sign(line.from + bar, line.from + bar + 1, line.from, line.to);
    this.mark(line.from + bar + 1, line.to, "law-identifier");
  }

  private directive(line: Line): void {
    this.line(line, "law-directive");
    const argument = /^>\s*(?:Usage\s+de|\p{L}+)\s*:?\s*/u.exec(line.text)?.[0].length ?? line.length;
    this.mark(line.from + argument, line.to, "code-type");
  }

  private blockLine(line: Line, section: Section): void {
    const isTop = line.from === section.start;
    const isBottom = !isTop && !isOpen(section) && line.to + 1 >= section.end;
    const isFence = isTop || (isBottom && line.text.trim() === "```");
    const isCommand = section.kind === "cram" && line.from === section.body.start;
    const classes = ["code-line", isTop && "code-top", isBottom && "code-bottom", isFence && "code-fence"];
    const end = lastLineEnd(this.state.doc, section);
    const caption = isTop && section.isMetadata && !this.holdsCursor(section.start, end) ? text().publicBlock : "";
    // A line too long for the panel goes on beneath its own indentation.
    const indentation = isFence ? 0 : /^ */.exec(line.text)![0].length;
    this.line(
      line,
      [...classes, section.kind === "cram" && !isFence && (isCommand ? "code-command" : "code-output")]
        .filter(Boolean)
        .join(" "),
      {
        ...(caption && { "data-caption": caption }),
        ...(indentation > 0 && { style: `--indentation: ${indentation}ch` }),
      },
    );
    if (isFence) this.sign(line.from, line.to, section.start, end);
  }

  /** Hidden, unless the cursor is between `from` and `to`. */
  private sign(start: number, end: number, from: number, to: number): void {
    if (this.holdsCursor(from, to)) this.mark(start, end, "law-sign");
    else this.decorations.push(HIDDEN.range(start, end));
  }

  private holdsCursor(from: number, to: number): boolean {
    const { head } = this.state.selection.main;
    return this.hasFocus && !this.state.readOnly && from <= head && head <= to;
  }

  private line(line: Line, className: string, attributes?: Record<string, string>): void {
    this.decorations.push(Decoration.line({ class: className, attributes }).range(line.from));
  }

  private mark(start: number, end: number, className: string): void {
    if (start < end) this.decorations.push(Decoration.mark({ class: className }).range(start, end));
  }
}
