// What clerk.toml says.
import type { BackendName } from "../../backends/backend";
import type { Range } from "../../source/parts";
import { nearestSpelling } from "../../source/suggestion";
import type { ConfigurationProblem, SyntaxCause } from "./problems";
import { type Complain, TableReader, type Written } from "./table-reader";
import { readToml, type TomlError, type TomlTable } from "./toml";

/** Paths are as written: relative to the root. */
export interface Configuration {
  readonly includeDirectories: readonly Written[];
  readonly buildDirectory: string;
  readonly targetDirectory: string;
  readonly defaultTargets: readonly string[];
  readonly compilerOptions: readonly string[];
  readonly targets: readonly Target[];
  readonly variables: Readonly<Record<string, readonly string[]>>;
  readonly rules: readonly Rule[];
}

export interface Target {
  readonly name: string;
  readonly modules: readonly string[];
  readonly tests: readonly string[];
  readonly backends: readonly BackendName[];
  readonly includeSources: boolean;
  readonly includeObjects: boolean;
}

export interface Rule {
  readonly backend: BackendName;
  readonly inputExtensions: readonly string[];
  readonly outputExtensions: readonly string[];
  readonly commandLine: readonly string[];
}

export interface Mistake {
  readonly problem: ConfigurationProblem;
  readonly range: Range;
}

export const BACKEND_NAMES: readonly BackendName[] = ["c", "java", "ocaml", "python"];

const SINGLE_SECTIONS = ["project", "variables"];
const SECTIONS = [...SINGLE_SECTIONS, "target", "doc", "rule"];

/** With mistakes, the configuration holds all that could be understood. */
export function parseConfiguration(text: string): {
  readonly configuration: Configuration;
  readonly mistakes: readonly Mistake[];
} {
  const { table: root, error } = readToml(text);
  const mistakes: Mistake[] = [];
  const complain: Complain = (problem, { start, end }) => mistakes.push({ problem, range: { start, end } });
  const read = <Section>(name: string, reader: (section: TableReader) => Section): Section[] =>
    sectionsNamed(name, root, complain).map((table) => {
      const section = new TableReader(table, SINGLE_SECTIONS.includes(name) ? `[${name}]` : `[[${name}]]`, complain);
      const result = reader(section);
      section.finish();
      return result;
    });

  checkSectionNames(root, complain);
  const [project = readProject(new TableReader({ ...root, entries: new Map() }, "", complain))] = read(
    "project",
    readProject,
  );
  const names = new Set<string>();
  const configuration: Configuration = {
    ...project,
    targets: read("target", (section) => readTarget(section, names, complain)).flat(),
    variables: read("variables", readVariables)[0] ?? {},
    rules: read("rule", readRule).flat(),
  };
  read("doc", checkDocument);
  // The lines that were skipped would give mistakes that are not the user's.
  return {
    configuration,
    mistakes: error ? [syntaxMistake(text, error)] : mistakes.sort((a, b) => a.range.start - b.range.start),
  };
}

function readProject(section: TableReader): Omit<Configuration, "targets" | "variables" | "rules"> {
  // There is only one compiler, so this is checked and not used.
  section.string("catala_exe");
  return {
    includeDirectories: section.writtenStrings("include_dirs"),
    buildDirectory: section.string("build_dir")?.value ?? "_build",
    targetDirectory: section.string("target_dir")?.value ?? "_targets",
    defaultTargets: section.strings("default_targets").map((name) => name.normalize()),
    compilerOptions: section.strings("catala_opts"),
  };
}

function readTarget(section: TableReader, names: Set<string>, complain: Complain): Target[] {
  section.require("name", "modules");
  const name = section.string("name");
  const backends = section
    .writtenStrings("backends")
    .flatMap((written) => section.among("backends", written, BACKEND_NAMES) ?? []);
  const target = {
    modules: section.strings("modules").map((module) => module.normalize()),
    tests: section.strings("tests"),
    backends: section.table.entries.has("backends") ? [...new Set(backends)] : (["ocaml"] as const),
    includeSources: section.boolean("include_sources"),
    includeObjects: section.boolean("include_objects"),
  };
  if (!name) return [];
  const composed = name.value.normalize();
  if (names.has(composed)) complain({ kind: "same-target-name", name: composed }, name);
  names.add(composed);
  return [{ name: composed, ...target }];
}

function readVariables(section: TableReader): Configuration["variables"] {
  const entries = [...section.table.entries].map(([name, { value }]) => [
    name,
    value.kind === "string" ? section.string(name)!.value.split(" ").filter(Boolean) : section.strings(name),
  ]);
  return Object.fromEntries(entries) as Configuration["variables"];
}

function readRule(section: TableReader): Rule[] {
  section.require("backend", "in_exts", "out_exts", "commandline");
  const backend = section.among("backend", section.string("backend"), BACKEND_NAMES);
  const rule = {
    inputExtensions: section.strings("in_exts"),
    outputExtensions: section.strings("out_exts"),
    commandLine: section.strings("commandline"),
  };
  return backend ? [{ backend, ...rule }] : [];
}

/** No command uses `[[doc]]`, but a project that passes here must pass with Catala 1.2.1. */
function checkDocument(section: TableReader): void {
  section.require("name", "entrypoints", "kind");
  section.string("name");
  section.strings("entrypoints");
  section.strings("doc_options");
  section.among("kind", section.string("kind"), ["html", "latex"]);
}

function sectionsNamed(name: string, root: TomlTable, complain: Complain): TomlTable[] {
  const entry = root.entries.get(name);
  if (!entry) return [];
  const { key, value } = entry;
  const items = value.kind === "array" ? value.items : [value];
  const tables = items.filter((item) => item.kind === "table");
  const isSingle = SINGLE_SECTIONS.includes(name);
  if (tables.length < items.length || isSingle === (value.kind === "array"))
    complain({ kind: "wrong-type", key: name, expected: isSingle ? "table" : "tables" }, key);
  return tables;
}

function checkSectionNames({ entries }: TomlTable, complain: Complain): void {
  for (const [name, { key, value }] of entries) {
    if (SECTIONS.includes(name)) continue;
    const isSection = (value.kind === "array" ? value.items[0] : value)?.kind === "table";
    complain(
      isSection
        ? { kind: "unknown-table", name, suggestion: nearestSpelling(name, SECTIONS) }
        : { kind: "key-outside-table", key: name },
      key,
    );
  }
}

function syntaxMistake(text: string, { reason, offset }: TomlError): Mistake {
  const near = text.slice(Math.max(0, offset - 1), offset + 1);
  const signs: Readonly<Record<SyntaxCause, boolean>> = {
    "curly-quote": /[“”‘’«»„]/.test(near),
    "odd-space": /(?! )[\p{Zs}\p{Cf}]/u.test(near),
    backslash: /escape|code point/i.test(reason),
  };
  const cause = (Object.keys(signs) as SyntaxCause[]).find((each) => signs[each]);
  const end = text[offset] === "\n" ? offset : Math.min(offset + 1, text.length);
  return { problem: { kind: "syntax", reason, cause }, range: { start: offset, end } };
}
