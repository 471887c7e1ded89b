// Expands `> Include`: a program is its main file with the others written in their places.
import { basename, dirname, resolve } from "pathe";
import { entriesIfReadable, spelledAsOnDisk } from "../host/file-names";
import type { FileReader } from "../host/host";
import type { AnyDiagnostic } from "../report/wording/describe";
import { type Findings, replacing } from "../resolve/findings";
import { languageOfPath } from "../source/language";
import type { LoadProblem } from "../source/load-problems";
import type { IncludeDirective, ModuleDirective, Range, UsingDirective } from "../source/parts";
import { countLeading, textOf } from "../source/position";
import type { SourceFile, Span } from "../source/source-file";
import { nearestSpelling } from "../source/suggestion";
import type { ParsedBlock } from "../syntax/block";
import type { ParsedFile } from "./sources";
import type { Passage } from "./unit";

export interface Expanded {
  readonly files: readonly ParsedFile[];
  /** The text in order, cut at each inclusion. */
  readonly stretches: readonly Stretch[];
  readonly usings: readonly { readonly file: SourceFile; readonly directive: UsingDirective }[];
  readonly module: ModuleDirective | undefined;
  /** From parsing, a file's own before those of the files that it includes; then from including. */
  readonly diagnostics: readonly AnyDiagnostic[];
  /** Some included file could not be read. */
  readonly isIncomplete: boolean;
}

interface Stretch extends Range {
  readonly parsed: ParsedFile;
}

/** Reads the file at a path, or says at `site` why it cannot. */
export type Open = (path: string, site: Span) => ParsedFile | undefined;

/** Files that each include the next one twice would otherwise never end. */
const MOST_INCLUSIONS = 10_000;

export function expandInclusions(
  main: ParsedFile,
  open: Open,
  host: FileReader,
  findings: Findings<LoadProblem>,
): Expanded {
  const files: ParsedFile[] = [];
  const stretches: Stretch[] = [];
  const usings: Expanded["usings"][number][] = [];
  let isIncomplete = false;

  const expand = (parsed: ParsedFile, includers: readonly SourceFile[]): void => {
    const { file } = parsed;
    files.push(parsed);
    let start = 0;
    for (const part of parsed.directives) {
      if (part.kind === "using") usings.push({ file, directive: part });
      if (part.kind !== "include" || part.isReference) continue;
      stretches.push({ parsed, start, end: part.end });
      start = part.end;
      const included = follow(file, part, [...includers, file]);
      if (included) expand(included, [...includers, file]);
      else isIncomplete = true;
    }
    stretches.push({ parsed, start, end: Infinity });
  };

  const follow = (
    file: SourceFile,
    directive: IncludeDirective,
    includers: readonly SourceFile[],
  ): ParsedFile | undefined => {
    const site = afterMark(file, directive);
    if (files.length > MOST_INCLUSIONS)
      return isIncomplete
        ? undefined
        : void findings.error({ kind: "too-many-includes", limit: MOST_INCLUSIONS }, site);
    const written = resolve(dirname(file.path), directive.path.text);
    const path = spelledAsOnDisk(host, written);
    if (host.kindOf(path) !== "file") return void reportMissing(host, file, directive, written, findings);
    const included = open(path, site);
    if (!included) return undefined;
    const start = includers.findIndex((includer) => includer.path === path);
    if (start >= 0)
      return void findings.error(
        { kind: "include-cycle", chain: [...includers.slice(start), included.file].map(({ name }) => name) },
        site,
      );
    const module = included.directives.find((part) => part.kind === "module");
    if (!module) return included;
    findings.error({ kind: "include-of-module", file: included.file.name, module: module.name.text }, [
      site,
      spanOf(included.file, module.name),
    ]);
    return undefined;
  };

  expand(main, []);
  const modules = main.directives.filter((part) => part.kind === "module");
  if (modules.length > 1)
    findings.error(
      { kind: "module-declared-twice" },
      modules.map(({ name }) => spanOf(main.file, name)),
    );
  return {
    files,
    stretches,
    usings,
    module: modules[0],
    diagnostics: [...files.flatMap(({ diagnostics }) => diagnostics), ...findings.diagnostics],
    isIncomplete,
  };
}

export function contentOf({ stretches }: Expanded): { passages: Passage[]; blocks: ParsedBlock[] } {
  const passages: Passage[] = [];
  const blocks: ParsedBlock[] = [];
  for (const { parsed, start, end } of stretches) {
    const { file } = parsed;
    const partsBefore = (offset: number): number => countLeading(file.parts, (part) => part.start < offset);
    for (const part of file.parts.slice(partsBefore(start), partsBefore(end))) {
      passages.push({ file, part });
      if (part.kind === "code") blocks.push(parsed.blocks.get(part)!);
    }
  }
  return { passages, blocks };
}

export function spanOf(file: SourceFile, { start, end }: Range): Span {
  return { file, start, end };
}

/** From after the `>` to the end of the path. */
function afterMark(file: SourceFile, directive: IncludeDirective): Span {
  return { file, start: directive.start + 1, end: directive.path.end };
}

function reportMissing(
  host: FileReader,
  file: SourceFile,
  directive: IncludeDirective,
  path: string,
  findings: Findings<LoadProblem>,
): void {
  const written = directive.path.text;
  const spaced = textOf(spanOf(file, directive.path));
  if (/\s/.test(spaced) && host.kindOf(spelledAsOnDisk(host, resolve(dirname(file.path), spaced))) === "file")
    return findings.error({ kind: "include-with-space", file: spaced }, afterMark(file, directive));
  const neighbours = (entriesIfReadable(host, dirname(path)) ?? []).flatMap(({ name }) =>
    languageOfPath(name) && name !== basename(file.path) && !/\s/.test(name) ? name : [],
  );
  const nearest =
    neighbours.find((name) => name.startsWith(`${basename(path)}.`)) ?? nearestSpelling(basename(path), neighbours);
  const suggestion = nearest && written.slice(0, -basename(path).length) + nearest;
  findings.error(
    { kind: "include-missing", file: written, suggestion },
    afterMark(file, directive),
    replacing(spanOf(file, directive.path), suggestion),
  );
}
