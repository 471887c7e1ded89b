// One request's walk through its files: the main one, its inclusions, and the modules that they use.
import { basename, dirname, extname, relative } from "pathe";
import { type FileReader, HostError } from "../host/host";
import { Findings, replacing } from "../resolve/findings";
import { type Language, languageOfPath, matchingKey, withoutExtension } from "../source/language";
import type { LoadProblem } from "../source/load-problems";
import type { UsingDirective } from "../source/parts";
import type { SourceFile, Span } from "../source/source-file";
import { type Expanded, expandInclusions, spanOf } from "./inclusions";
import { fittingModuleName, type ModuleFinder } from "./module-finder";
import type { ParsedFile, Sources } from "./sources";
import type { Request, Unit } from "./unit";
import type { Units } from "./units";

export interface Stores {
  readonly host: FileReader;
  readonly sources: Sources;
  readonly finder: ModuleFinder;
  readonly units: Units;
}

export class Loading {
  /** The modules already loaded for this request, by path. */
  private readonly loaded = new Map<string, Unit>();
  /** The main files of those being loaded, importers first. */
  private readonly importers: SourceFile[] = [];

  constructor(
    private readonly stores: Stores,
    private readonly request: Request,
  ) {}

  load(): Unit {
    const { path, text, name = this.nameOf(path) } = this.request;
    const { sources } = this.stores;
    const findings = new Findings<LoadProblem>();
    const language = this.languageOf(path, name, [], findings);
    const given = text ?? (language && this.read(path, name, [], findings));
    const source = { path, name, language: language ?? "en", text: (language && given) ?? "" };
    return this.unitOf(sources.parse(source, text === undefined ? "host" : "request"), findings);
  }

  private unitOf(main: ParsedFile, findings: Findings<LoadProblem>): Unit {
    const { host, units } = this.stores;
    const expanded = expandInclusions(main, (path, site) => this.open(path, site, findings), host, findings);
    checkModuleName(main.file, expanded, findings);
    this.importers.push(main.file);
    const imports = expanded.usings.map(({ file, directive }) => this.import(file, directive, findings));
    this.importers.pop();
    const library = this.request.withoutStandardLibrary ? "left-out" : "imported";
    return units.from({ expanded, imports, diagnostics: findings.diagnostics, library });
  }

  private import(file: SourceFile, { name }: UsingDirective, findings: Findings<LoadProblem>): Unit | undefined {
    const module = name.text;
    const site = spanOf(file, name);
    const path = this.find(module, site, findings);
    if (path === undefined) return undefined;
    const start = this.importers.findIndex((importer) => importer.path === path);
    if (start >= 0) {
      const chain = this.importers
        .slice(start)
        .map((importer) => importer.parts.find((part) => part.kind === "module")?.name.text ?? importer.name);
      return void findings.error({ kind: "module-cycle", chain: [...chain, module] }, site);
    }
    const known = this.loaded.get(path);
    if (known) return known;
    const main = this.open(path, site, findings);
    if (!main) return undefined;
    if (!main.directives.some((part) => part.kind === "module"))
      return void findings.error({ kind: "not-a-module", module, file: main.file.name }, site);
    const unit = this.unitOf(main, new Findings());
    this.loaded.set(path, unit);
    return unit;
  }

  private find(module: string, site: Span, findings: Findings<LoadProblem>): string | undefined {
    const { finder } = this.stores;
    const directories = [dirname(site.file.path), ...this.request.includeDirectories];
    const paths = finder.find(module, directories);
    if (paths.length === 1) return paths[0];
    if (paths.length > 1)
      return void findings.error(
        { kind: "module-ambiguous", module, files: paths.map((path) => this.nameOf(path)) },
        site,
      );
    const suggestion = finder.suggest(module, directories);
    return void findings.error({ kind: "module-missing", module, suggestion }, site, replacing(site, suggestion));
  }

  private open(path: string, site: Span, findings: Findings<LoadProblem>): ParsedFile | undefined {
    const name = this.nameOf(path);
    const language = this.languageOf(path, name, [site], findings);
    const text = language && this.read(path, name, [site], findings);
    return language && text !== undefined
      ? this.stores.sources.parse({ path, name, language, text }, "host")
      : undefined;
  }

  private languageOf(
    path: string,
    file: string,
    sites: readonly Span[],
    findings: Findings<LoadProblem>,
  ): Language | undefined {
    return (
      languageOfPath(path) ?? this.request.language ?? void findings.error({ kind: "language-unknown", file }, sites)
    );
  }

  private read(
    path: string,
    file: string,
    sites: readonly Span[],
    findings: Findings<LoadProblem>,
  ): string | undefined {
    try {
      return this.stores.host.readText(path) ?? void findings.error({ kind: "file-missing", file }, sites);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      const { fault, message: detail, encodingProblem } = error;
      return void findings.error({ kind: "file-unreadable", file, fault, detail, encodingProblem }, sites);
    }
  }

  private nameOf(path: string): string {
    return relative(this.request.directory, path);
  }
}

function checkModuleName(file: SourceFile, { module }: Expanded, findings: Findings<LoadProblem>): void {
  const fileName = basename(file.path);
  const stem = languageOfPath(fileName) ? withoutExtension(fileName) : basename(fileName, extname(fileName));
  // Standard input has no name to match.
  if (!module || stem === "-stdin-" || matchingKey(stem) === matchingKey(module.name.text)) return;
  const span = spanOf(file, module.name);
  const fitting = fittingModuleName(stem);
  findings.error(
    { kind: "module-misnamed", module: module.name.text, file: fileName, fitting },
    span,
    replacing(span, fitting),
  );
}
