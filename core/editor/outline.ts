// A file's table of contents: the headings of the law, and under each the code that implements it.
import type { ParsedBlock } from "../compiler/unit";
import type { Range } from "../source/parts";
import type { SourceFile } from "../source/source-file";
import type { Clause, Item, Name } from "../syntax/tree";
import type { Analysis } from "./analysis";

export type OutlineKind =
  | "heading"
  | "scope"
  | "scope-use"
  | "structure"
  | "enumeration"
  | "external"
  | "toplevel"
  | "definition"
  | "exception"
  | "test"
  | "cram";

/** Its range is that of its name. */
export interface OutlineEntry extends Range {
  readonly kind: OutlineKind;
  readonly name: string;
  readonly children: readonly OutlineEntry[];
}

/** What quick open offers: an article or a declaration. Its range is that of its name. */
export interface ProjectSymbol extends Range {
  readonly kind: OutlineKind;
  readonly name: string;
  /** Relative to the project's root. */
  readonly file: string;
}

export function outline(analysis: Analysis, file: SourceFile): OutlineEntry[] {
  const blocks = new Map(analysis.blocksOf(file).map((block) => [block.part, block]));
  const top: OutlineEntry[] = [];
  const open: { level: number; children: OutlineEntry[] }[] = [];
  const add = (entries: readonly OutlineEntry[]): void => {
    for (const entry of entries) join(open.at(-1)?.children ?? top, entry);
  };
  for (const part of file.parts) {
    if (part.kind === "heading") {
      while (open.length > 0 && open.at(-1)!.level >= part.level) open.pop();
      const children: OutlineEntry[] = [];
      add([{ kind: "heading", name: part.title, start: part.start, end: part.start, children }]);
      open.push({ level: part.level, children });
    } else if (part.kind === "code") {
      const block = blocks.get(part)!;
      add(block.items.flatMap((item) => itemEntries(block, item)));
    } else if (part.kind === "raw" && part.info === "catala-test-cli") {
      add([cramEntry(file, part.body)]);
    }
  }
  return top;
}

export function projectSymbols(analysis: Analysis): ProjectSymbol[] {
  const symbols: ProjectSymbol[] = [];
  const collect = (file: SourceFile, entries: readonly OutlineEntry[]): void => {
    for (const { kind, name, start, end, children } of entries) {
      if (kind === "scope-use" || kind === "cram") continue;
      symbols.push({ kind, name, start, end, file: file.name });
      collect(file, children);
    }
  };
  for (const file of analysis.allSources()) collect(file, outline(analysis, file));
  return symbols;
}

function isTestScope(item: Item): boolean {
  return item.kind === "scope" && item.attributes.some(({ path }) => path.length === 1 && path[0]!.text === "test");
}

/** An article often opens the same scope under each of its paragraphs; the outline names it once. */
function join(entries: OutlineEntry[], entry: OutlineEntry): void {
  const last = entries.at(-1);
  if (entry.kind === "scope-use" && last?.kind === "scope-use" && last.name === entry.name) {
    entries[entries.length - 1] = { ...last, children: [...last.children, ...entry.children] };
  } else {
    entries.push(entry);
  }
}

function itemEntries({ part }: ParsedBlock, item: Item): OutlineEntry[] {
  if (item.kind === "broken") return [];
  const base = part.body.start;
  const children = item.kind === "scope-use" ? item.clauses.flatMap((clause) => clauseEntries(base, clause)) : [];
  return [{ kind: isTestScope(item) ? "test" : item.kind, ...named(base, [item.name]), children }];
}

function clauseEntries(base: number, clause: Clause): OutlineEntry[] {
  if (clause.kind !== "definition") return [];
  const kind = clause.exception ? "exception" : "definition";
  return [{ kind, ...named(base, clause.target), children: [] }];
}

function named(base: number, path: readonly Name[]): Range & { name: string } {
  const name = path.map(({ text }) => text).join(".");
  return { name, start: base + path[0]!.start, end: base + path.at(-1)!.end };
}

function cramEntry(file: SourceFile, body: Range): OutlineEntry {
  const command = /^.*/.exec(file.text.slice(body.start, body.end))![0];
  const name = command.replace(/^\$\s*catala\s*/, "");
  return { kind: "cram", name, start: body.start, end: body.start + command.length, children: [] };
}
