// The project as the editor's queries see it: every file's present text, and the program that each file belongs to.
import { LRUCache } from "lru-cache";
import { relative, resolve } from "pathe";
import { Compiler } from "../compiler/compiler";
import type { ParsedBlock, Request, Unit } from "../compiler/unit";
import { type FileReader, HostError } from "../host/host";
import { languageOfPath } from "../source/language";
import { readSource } from "../source/literate";
import type { SourceFile } from "../source/source-file";
import { parseBlock } from "../syntax/parse";
import type { Item } from "../syntax/tree";

/** A `file` is relative to the root. */
export interface Project {
  readonly root: string;
  /** Gives unsaved text where there is some. */
  readonly host: FileReader;
  readonly compiler: Compiler;
  sourceFiles(): readonly string[];
  /** The files that nothing includes and that are or include this one. */
  mainFilesOf(file: string): readonly string[];
  requestFor(file: string): Request;
}

const CACHED_BLOCKS = 8192;

/** Its paths are absolute. */
export class Analysis {
  private readonly sources = new Map<string, SourceFile>();
  private readonly items = new LRUCache<string, readonly Item[]>({ max: CACHED_BLOCKS });

  constructor(private readonly project: Project) {}

  /** Nothing for a file that is not Catala, or that cannot be read: the diagnostics say why. */
  source(path: string): SourceFile | undefined {
    const language = languageOfPath(path);
    const text = language && this.textOf(path);
    if (language === undefined || text === undefined) {
      this.sources.delete(path);
      return undefined;
    }
    const known = this.sources.get(path);
    if (known?.text === text) return known;
    const { file } = readSource({ path, name: this.fileOf(path), language, text });
    this.sources.set(path, file);
    return file;
  }

  allSources(): SourceFile[] {
    return this.project.sourceFiles().flatMap((file) => this.source(resolve(this.project.root, file)) ?? []);
  }

  /** The code blocks of one file, whatever state the rest of its program is in. */
  blocksOf(file: SourceFile): ParsedBlock[] {
    return file.parts.flatMap((part) => {
      if (part.kind !== "code") return [];
      const text = file.text.slice(part.body.start, part.body.end);
      const key = file.language + text;
      const items = this.items.get(key) ?? parseBlock(text, file.language).items;
      this.items.set(key, items);
      return [{ file, part, items }];
    });
  }

  /** The program through which a file is understood: its own, or that of the first file that includes it. */
  unitOf(path: string): Unit {
    return this.load(this.mainsOf([path])[0] ?? path);
  }

  /** The main files of all the programs that hold one of these files. */
  mainsOf(paths: readonly string[]): string[] {
    const mains = new Set(paths.flatMap((path) => this.project.mainFilesOf(this.fileOf(path))));
    return [...mains].map((file) => resolve(this.project.root, file));
  }

  load(main: string): Unit {
    return this.project.compiler.load(this.project.requestFor(this.fileOf(main)));
  }

  /** Loads programs as they would be with other texts in some files, leaving the project's caches as they are. */
  supposing(texts: ReadonlyMap<string, string>): (main: string) => Unit {
    const { host } = this.project;
    const compiler = new Compiler({
      readText: (path) => texts.get(path) ?? host.readText(path),
      kindOf: (path) => host.kindOf(path),
      list: (directory) => host.list(directory),
      canonical: (path) => host.canonical(path),
    });
    return (main) => compiler.load(this.project.requestFor(this.fileOf(main)));
  }

  private fileOf(path: string): string {
    return relative(this.project.root, path);
  }

  private textOf(path: string): string | undefined {
    try {
      return this.project.host.readText(path);
    } catch (error) {
      if (error instanceof HostError) return undefined;
      throw error;
    }
  }
}
