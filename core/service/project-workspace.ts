// The `Workspace` of a project on some host. It needs no thread, so tests build it over one in memory.
import { relative } from "pathe";
import { placeOf } from "../clerk/place";
import { openProject, type Project, requestFor } from "../clerk/project";
import { Scanner } from "../clerk/scanner";
import { Compiler } from "../compiler/compiler";
import type { Request, Unit } from "../compiler/unit";
import { isInside, resolvePath } from "../host/file-names";
import type { Host } from "../host/host";
import type { Locale } from "../report/wording/wording";
import { languageOfPath } from "../source/language";
import { STANDARD_MODULES, standardSource } from "../stdlib/library";
import { OverlayHost } from "./overlay-host";
import type { Setup } from "./protocol";
import { notFound, outsideProject } from "./reply";
import type { Workspace } from "./workspace";

/** What is worked out at most once for each request. */
interface View {
  project?: Project;
  includers?: ReadonlyMap<string, readonly string[]>;
}

export class ProjectWorkspace implements Workspace {
  readonly root: string;
  readonly locale: Locale;
  readonly trusted: boolean;
  readonly host: OverlayHost;
  readonly compiler: Compiler;
  readonly scanner: Scanner;
  readonly placeOf = placeOf;
  private readonly states = new Map<unknown, unknown>();
  private view: View = {};
  private tree: { readonly scanned: readonly string[]; readonly own: readonly string[] } | undefined;

  constructor(disk: Host, setup: Omit<Setup, "limits">, write?: (file: string, text: string) => void) {
    this.root = setup.root;
    this.locale = setup.locale;
    this.trusted = setup.trusted;
    this.host = new OverlayHost(disk, {
      ...setup,
      write: (path, text) => {
        if (!write || !this.holds(path)) return false;
        write(this.fileOf(path), text);
        return true;
      },
    });
    this.compiler = new Compiler(this.host);
    this.scanner = new Scanner(this.host, this.root);
  }

  /** Call it when a text may have changed. */
  lookAgain(): void {
    this.view = {};
  }

  /** Call it when the disk may have. */
  forgetDisk(): void {
    this.host.forgetDisk();
    this.tree = undefined;
    this.lookAgain();
  }

  get project(): Project {
    return (this.view.project ??= openProject(this.host, this.root));
  }

  pathOf(file: string): string {
    const path = resolvePath(this.root, file);
    if (!this.holds(path)) throw outsideProject(file);
    return path;
  }

  fileOf(path: string): string {
    return relative(this.root, path);
  }

  textOf(file: string): string {
    const standard = standardModuleAt(file);
    const text = standard ? standardSource(standard)?.text : this.host.readText(this.pathOf(file));
    if (text === undefined) throw notFound(file);
    return text;
  }

  sourceFiles(): readonly string[] {
    return this.walk().own;
  }

  scannedFiles(): readonly string[] {
    return this.walk().scanned;
  }

  mainFilesOf(file: string): readonly string[] {
    const includers = (this.view.includers ??= this.findIncluders());
    const reached = new Set([file]);
    for (const each of reached) for (const includer of includers.get(each) ?? []) reached.add(includer);
    const isModule = (main: string): number => Number(this.scanner.scan(main).module !== undefined);
    const mains = [...reached].filter((each) => !includers.has(each)).sort((a, b) => isModule(b) - isModule(a));
    // Files that include each other have none.
    return mains.length > 0 ? mains : [file];
  }

  requestFor(file: string): Request {
    return requestFor(this.project, this.pathOf(file));
  }

  unitOf(file: string): Unit {
    const standard = standardModuleAt(file);
    return standard
      ? this.compiler.loadStandard(standard)
      : this.compiler.load(this.requestFor(this.mainFilesOf(file)[0]!));
  }

  kept<State>(make: (workspace: Workspace) => State): State {
    if (!this.states.has(make)) this.states.set(make, make(this));
    return this.states.get(make) as State;
  }

  private walk(): NonNullable<ProjectWorkspace["tree"]> {
    if (this.tree) return this.tree;
    const scanned = this.scanner.filesToTest();
    const own = scanned.filter((file) => languageOfPath(file) && this.holds(resolvePath(this.root, file)));
    return (this.tree = { scanned, own });
  }

  private holds(path: string): boolean {
    return isInside(this.host.canonical(path), this.root);
  }

  private findIncluders(): Map<string, string[]> {
    const includers = new Map<string, string[]>();
    for (const file of this.sourceFiles()) {
      for (const included of this.scanner.scan(file).includes)
        includers.set(included, [...(includers.get(included) ?? []), file]);
    }
    return includers;
  }
}

/** `libcatala/date_en.catala_en` gives `Date_en`. */
export function standardModuleAt(file: string): string | undefined {
  return file.startsWith("libcatala/")
    ? STANDARD_MODULES.find((name) => standardSource(name)?.path === file)
    : undefined;
}
