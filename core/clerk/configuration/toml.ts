// TOML as a tree of values that remember where they were written.
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { Range } from "../../source/parts";

export type Toml =
  | TomlTable
  | (Range &
      (
        | { readonly kind: "array"; readonly items: Toml[] }
        | { readonly kind: "string"; readonly value: string }
        | { readonly kind: "boolean"; readonly value: boolean }
        | { readonly kind: "number" | "date" }
      ));

export interface TomlTable extends Range {
  readonly kind: "table";
  readonly entries: Map<string, { readonly key: Range; readonly value: Toml }>;
}

export interface TomlError {
  readonly reason: string;
  readonly offset: number;
}

const MOST_LINES_SKIPPED = 20;

/** After a mistake, the table holds what can be read without the lines at fault. Only the first mistake is told. */
export function readToml(text: string): { readonly table: TomlTable; readonly error: TomlError | undefined } {
  let error: TomlError | undefined;
  for (let skipped = 0; skipped < MOST_LINES_SKIPPED; skipped++) {
    try {
      return { table: tableOf(parseTOML(text, { tomlVersion: "1.0" })), error };
    } catch (thrown) {
      if (!(thrown instanceof ParseError)) throw thrown;
      const offset = Math.min(thrown.index, Math.max(0, text.trimEnd().length - 1));
      error ??= { reason: thrown.message, offset };
      text = withBlankLine(text, offset);
    }
  }
  return { table: emptyTable({ start: 0, end: 0 }), error };
}

function withBlankLine(text: string, offset: number): string {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  return text.slice(0, start) + text.slice(start).replace(/.*/, (line) => " ".repeat(line.length));
}

function tableOf({ body: [{ body }] }: AST.TOMLProgram): TomlTable {
  const root = emptyTable({ start: 0, end: 0 });
  for (const node of body) {
    if (node.type === "TOMLKeyValue") {
      define(root, node);
      continue;
    }
    const range = rangeOf(node.key);
    const table = emptyTable(range);
    const owner = descend(root, node.key.keys.slice(0, -1));
    const name = nameOf(node.key.keys.at(-1)!);
    if (!owner.entries.has(name))
      owner.entries.set(name, {
        key: range,
        value: node.kind === "array" ? { ...range, kind: "array", items: [] } : table,
      });
    const { value } = owner.entries.get(name)!;
    if (value.kind === "array") value.items.push(table);
    for (const pair of node.body) define(value.kind === "table" ? value : table, pair);
  }
  return root;
}

type KeyPart = AST.TOMLBare | AST.TOMLQuoted;

function define(table: TomlTable, { key, value }: AST.TOMLKeyValue): void {
  const last = key.keys.at(-1)!;
  descend(table, key.keys.slice(0, -1)).entries.set(nameOf(last), { key: rangeOf(last), value: valueOf(value) });
}

/** The parser has checked that each part names a table, or an array of tables. */
function descend(table: TomlTable, parts: readonly KeyPart[]): TomlTable {
  return parts.reduce(({ entries }, part) => {
    if (!entries.has(nameOf(part))) entries.set(nameOf(part), { key: rangeOf(part), value: emptyTable(rangeOf(part)) });
    const { value } = entries.get(nameOf(part))!;
    return (value.kind === "array" ? value.items.at(-1) : value) as TomlTable;
  }, table);
}

function valueOf(node: AST.TOMLContentNode): Toml {
  const range = rangeOf(node);
  if (node.type === "TOMLArray") return { ...range, kind: "array", items: node.elements.map(valueOf) };
  if (node.type === "TOMLInlineTable") {
    const table = emptyTable(range);
    for (const pair of node.body) define(table, pair);
    return table;
  }
  if (node.kind === "string") return { ...range, kind: "string", value: node.value };
  if (node.kind === "boolean") return { ...range, kind: "boolean", value: node.value };
  return { ...range, kind: node.kind === "integer" || node.kind === "float" ? "number" : "date" };
}

function emptyTable(range: Range): TomlTable {
  return { ...range, kind: "table", entries: new Map() };
}

function nameOf(part: KeyPart): string {
  return part.type === "TOMLBare" ? part.name : part.value;
}

function rangeOf({ range: [start, end] }: AST.TOMLNode): Range {
  return { start, end };
}
