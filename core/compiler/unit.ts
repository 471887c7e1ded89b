import type { Program } from "../calculus/program";
import type { AnyDiagnostic } from "../report/wording/describe";
import type { Module, Reference } from "../resolve/declarations";
import type { Language } from "../source/language";
import type { Part } from "../source/parts";
import type { SourceFile } from "../source/source-file";
import type { ParsedBlock } from "../syntax/block";

export type { ParsedBlock };

/** Which program to load. */
export interface Request {
  /** The main file, absolute. Its inclusions and neighbouring modules are found from it. */
  readonly path: string;
  /** In place of the file's own text: standard input, or what comes before a cram block. */
  readonly text?: string | undefined;
  /** How messages name the main file. Other files, and by default this one, are named relative to `directory`. */
  readonly name?: string | undefined;
  readonly directory: string;
  /** Absolute. */
  readonly includeDirectories: readonly string[];
  /** For a file whose extension does not give it. */
  readonly language?: Language | undefined;
  readonly withoutStandardLibrary?: boolean | undefined;
}

/** A program whose declarations have been read. The same sources give the same object, so it can key a cache. */
export interface Unit {
  readonly module: Module;
  /** The main file, then those that it includes. */
  readonly files: readonly SourceFile[];
  /** All the text, in source order with inclusions expanded. */
  readonly passages: readonly Passage[];
  /** What is wrong with the text itself, whatever its names mean and whichever modules exist. */
  readonly textDiagnostics: readonly AnyDiagnostic[];
  /** The code among the passages. */
  readonly blocks: readonly ParsedBlock[];
  /** Those named by `> Using`. */
  readonly imports: readonly Unit[];
  /** Checks the definitions, once. */
  check(): Checked;
}

export interface Passage {
  readonly file: SourceFile;
  readonly part: Part;
}

export interface Checked {
  /** In the order in which Catala 1.2.1 finds them. Errors in the declarations of imported modules are included. */
  readonly diagnostics: readonly AnyDiagnostic[];
  readonly hasErrors: boolean;
  /** Partial if there are errors: good for the editor, never for running. */
  readonly program: Program;
  /** Every name in the unit's files that could be resolved. */
  readonly references: readonly Reference[];
}

/** A program ready to run, with all the modules that it needs checked too. */
export interface Linked {
  readonly unit: Unit;
  /** The unit's own, then the errors (not the warnings) of the modules that it uses. */
  readonly diagnostics: readonly AnyDiagnostic[];
  readonly hasErrors: boolean;
  readonly program: Program;
  /** The program of the unit's module or of any that it reaches, the standard library included. */
  programOf(module: Module): Program;
}
