// The open project as a feature sees it: its files with their unsaved text, and the compiler that remembers them.
import type { Project } from "../clerk/project";
import type { Place } from "../clerk/results";
import type { Scanner } from "../clerk/scanner";
import type { Compiler } from "../compiler/compiler";
import type { Request, Unit } from "../compiler/unit";
import type { Locale } from "../report/wording/wording";
import type { Span } from "../source/source-file";
import type { OverlayHost } from "./overlay-host";

export interface Workspace {
  /** Absolute. */
  readonly root: string;
  readonly locale: Locale;
  /** Reads unsaved text first. It never writes, and runs nothing for a project that is not trusted. */
  readonly host: OverlayHost;
  readonly trusted: boolean;
  readonly compiler: Compiler;
  readonly scanner: Scanner;
  /** As clerk.toml has it at this request. */
  readonly project: Project;
  /** The absolute path of a file of the project. Refuses one that leads outside it. */
  pathOf(file: string): string;
  fileOf(path: string): string;
  /** Refuses a file that does not exist. */
  textOf(file: string): string;
  /** Every Catala file of the project, sorted. */
  sourceFiles(): readonly string[];
  /** The same, with those that links bring in from outside, and unreadable folders: all that `clerk` tests. */
  scannedFiles(): readonly string[];
  /** The files that nothing includes and that are or include this one. */
  mainFilesOf(file: string): readonly string[];
  requestFor(file: string): Request;
  /** The program that a file belongs to: that of the file that includes it, if one does. */
  unitOf(file: string): Unit;
  /** In the standard library, `file` is `libcatala/…`, which the window opens read-only. */
  placeOf(span: Span): Place;
  /** Keeps a feature's state from one request to the next: `workspace.kept(makeIndex)`. The function is the key. */
  kept<State>(make: (workspace: Workspace) => State): State;
}
