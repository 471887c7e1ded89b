// Finds a project's files, what they declare and their tests, without parsing any code. So it is quick, and a file
// with mistakes still shows its tests.
import { dirname, relative } from "pathe";
import { entriesIfReadable, resolvePath, spelledAsOnDisk } from "../host/file-names";
import { type FileReader, HostError } from "../host/host";
import { languageOfPath } from "../source/language";
import { readSource } from "../source/literate";
import type { CodeBlock } from "../source/parts";
import type { SourceFile, Span } from "../source/source-file";
import { keyword } from "../syntax/keywords";
import { commandOf, type CramBlock, cramBlocks } from "./cram";
import { placeOf } from "./place";
import type { TestFile, TestItem } from "./results";
import { walkTree } from "./tree";

/** Here, a file is always a path relative to the root. */
export interface ScannedFile {
  /** Without text if the file cannot be read. */
  readonly source: SourceFile;
  readonly isReadable: boolean;
  readonly module: { readonly name: string; readonly isExternal: boolean } | undefined;
  /** The names of modules. */
  readonly uses: readonly string[];
  readonly includes: readonly string[];
  readonly cramBlocks: readonly CramBlock[];
  /** The names of the scopes marked `#[test]`. */
  readonly testScopes: readonly Span[];
}

/** Stands for all the scope tests of a file that does not compile. No scope can have this name. */
export const COMPILATION = "compilation";

/** Keep it: it scans a file again only when its text has changed. */
export class Scanner {
  private readonly scanned = new Map<string, ScannedFile>();

  constructor(
    private readonly host: FileReader,
    readonly root: string,
  ) {}

  /** In the order of reports. */
  sourceFiles(directory = "."): string[] {
    return walkTree(this.host, resolvePath(this.root, directory)).sources.map((path) => relative(this.root, path));
  }

  /** The same, then the folders that cannot be read. Each of these has one test, which fails. */
  filesToTest(directory = "."): string[] {
    const { sources, unreadable } = walkTree(this.host, resolvePath(this.root, directory));
    return [...sources, ...unreadable].map((path) => relative(this.root, path) || ".");
  }

  /** Throws the `HostError` of a folder that `filesToTest` gave. */
  refuseUnreadableFolder(file: string): void {
    if (!this.scan(file).isReadable) this.host.list(resolvePath(this.root, file));
  }

  /** The files that have tests. */
  discover(files: readonly string[] = this.filesToTest()): TestFile[] {
    return files.map((file) => ({ file, tests: this.testsOf(file) })).filter(({ tests }) => tests.length > 0);
  }

  testsOf(file: string): TestItem[] {
    const { source, isReadable, cramBlocks } = this.scan(file);
    // It may have tests, and they must not pass by being left out.
    if (!isReadable) return [scopeItem(file, COMPILATION, { file: source, start: 0, end: 0 })];
    const scopes = this.withInclusions(file).flatMap(({ testScopes }) => testScopes);
    const byName = new Map(scopes.map((span) => [span.file.text.slice(span.start, span.end).normalize(), span]));
    return [
      ...cramBlocks.map((block) => cramItem(source, block)),
      ...[...byName].map(([name, span]) => scopeItem(file, name, span)),
    ];
  }

  /** The file, then all that it includes at any depth. */
  withInclusions(file: string): ScannedFile[] {
    const files = new Set([file]);
    const seen = new Set<string>();
    const scanned: ScannedFile[] = [];
    for (const each of files) {
      const real = this.host.canonical(resolvePath(this.root, each));
      if (seen.has(real)) continue;
      seen.add(real);
      scanned.push(this.scan(each));
      for (const included of scanned.at(-1)!.includes) files.add(included);
    }
    return scanned;
  }

  /** For each included file, one file that includes it. */
  includers(files: readonly string[] = this.sourceFiles()): Map<string, string> {
    return new Map(files.flatMap((file) => this.scan(file).includes.map((included) => [included, file] as const)));
  }

  /** A file that does not exist is empty. */
  scan(file: string): ScannedFile {
    const path = resolvePath(this.root, file);
    const text = this.read(path);
    const known = this.scanned.get(file);
    if (known?.isReadable && known.source.text === text) return known;
    const { file: source } = readSource({ path, name: file, language: languageOfPath(path) ?? "en", text: text ?? "" });
    const { parts } = source;
    const module = parts.find((part) => part.kind === "module");
    const pathOf = (written: string): string => spelledAsOnDisk(this.host, resolvePath(dirname(path), written));
    const scanned: ScannedFile = {
      source,
      isReadable: text !== undefined,
      module: module && { name: module.name.text, isExternal: module.isExternal },
      uses: parts.flatMap((part) => (part.kind === "using" ? [part.name.text] : [])),
      includes: parts.flatMap((part) =>
        part.kind === "include" && !part.isReference ? [relative(this.root, pathOf(part.path.text))] : [],
      ),
      cramBlocks: cramBlocks(source),
      testScopes: parts.flatMap((part) => (part.kind === "code" ? testScopesIn(source, part) : [])),
    };
    this.scanned.set(file, scanned);
    return scanned;
  }

  private read(path: string): string | undefined {
    try {
      return this.host.readText(path) ?? (entriesIfReadable(this.host, path) ? "" : undefined);
    } catch (error) {
      if (error instanceof HostError) return undefined;
      throw error;
    }
  }
}

export function cramItem(file: SourceFile, { index, command }: CramBlock): TestItem {
  const line = file.text.slice(command.start, command.end);
  return {
    id: `${file.name}#cram:${index}`,
    kind: "cram",
    name: commandOf(line) ?? line,
    place: placeOf({ file, ...command }),
  };
}

export function scopeItem(file: string, name: string, span: Span): TestItem {
  return { id: `${file}#scope:${name}`, kind: "scope", name, place: placeOf(span) };
}

const TEST_ATTRIBUTE = /^#\[\s*test[\s\]]/;
/** An attribute, a comment or a word. */
const PIECE = /#\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]?|#.*|[\p{L}\p{M}\p{N}_]+/gu;

/** The first capitalised word after each `#[test]`. Whatever comes between may be misspelt, and must not hide the test. */
function testScopesIn(file: SourceFile, { body }: CodeBlock): Span[] {
  const code = file.text.slice(body.start, body.end);
  if (!/#\[\s*test/.test(code)) return [];
  const notScopes = [keyword(file.language, "structure"), keyword(file.language, "enumeration")];
  const names: Span[] = [];
  let [isMarked, previous] = [false, ""];
  for (const { 0: piece, index } of code.matchAll(PIECE)) {
    if (TEST_ATTRIBUTE.test(piece)) isMarked = true;
    if (piece.startsWith("#")) continue;
    if (isMarked && /^\p{Lu}/u.test(piece)) {
      const start = body.start + index;
      if (!notScopes.includes(previous)) names.push({ file, start, end: start + piece.length });
      isMarked = false;
    }
    previous = piece;
  }
  return names;
}
