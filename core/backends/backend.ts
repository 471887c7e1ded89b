// What a target language provides: a printer, a run-time library, and the way to drive its toolchain.
import type { Locale } from "../report/wording/wording";
import type { Module } from "../resolve/declarations";
import type { Lowered, Needs } from "./lower/lowered";
import type { Term } from "./lower/term";

export type BackendName = "c" | "java" | "python" | "ocaml";

export interface Backend {
  readonly name: BackendName;
  /** `C`, `OCaml`. */
  readonly title: string;
  readonly needs: Needs;
  /** The files of one module, the main one first: `[".c", ".h"]`. An external module must supply them all. */
  readonly suffixes: readonly string[];
  /**
   * One file for each of `suffixes`, then the test program if it is a file of its own (`+main.c`). A printer of
   * statements starts with `toStatements(lowered)`.
   */
  generate(lowered: Lowered<Term>, outputName: string): GeneratedFile[];
  /** For `--gen-external`: one file for each of `suffixes`, with the module's types and bodies that fail. */
  template(module: Module): GeneratedFile[];
  /** The run-time library, in dependency order. */
  readonly runtime: readonly RuntimeFile[];
  /** The implementations of the standard library's external modules, by module name (`Date_internal`). */
  readonly internals: Readonly<Record<string, readonly GeneratedFile[]>>;
  /** Where the standard library goes below the run-time's directory: `catala/stdlib`, or `.`. */
  readonly libraryDirectory: string;
  /** Files that a built target has besides its modules and the run-time, unless a module takes their name. */
  readonly targetFiles?: readonly RuntimeFile[];
  readonly toolchain: Toolchain;
}

export interface GeneratedFile {
  /** What follows the output name: `.h`, `+main.ml`. */
  readonly suffix: string;
  readonly text: string;
}

export interface RuntimeFile {
  /** Relative to `_build/libcatala/<back end>/`, and to a built target. */
  readonly path: string;
  readonly text: string;
}

/** It only describes commands, which all run in the project's root. Clerk orders them, and skips those that are up to date. */
export interface Toolchain {
  /** The defaults of its build variables (`CC_EXE`, `C_FLAGS`), as lists of words. */
  readonly variables: Readonly<Record<string, readonly string[]>>;
  /** The defaults that differ on Windows. */
  readonly windowsVariables?: Readonly<Record<string, readonly string[]>>;
  /** What it needs, for the message shown when one of its programs is missing: `a C compiler and the GMP library`. */
  readonly requirement: Readonly<Record<Locale, string>>;
  /** The commands that install it, in order. */
  readonly installation: Readonly<Record<"linux" | "mac" | "windows", readonly string[]>>;
  /** Matches the output of a program that is too old, or that a system ships only to say that it is not installed. */
  readonly missingProgram?: RegExp;
  /** Matches the output of a command that failed because a library, not a program, is missing. */
  readonly missingLibrary?: RegExp;
  compileRuntime(context: BuildContext): Command[];
  /** Gives the module's `objects`. */
  compile(module: BuiltModule, context: BuildContext): Command[];
  /** What `include_objects` exports for a module, or for the run-time when there is none. */
  objects(module: BuiltModule | undefined, context: BuildContext): string[];
  /** Makes the test program of a module that has tests, once it and all its dependencies are compiled. */
  link(module: BuiltModule, context: BuildContext): Command[];
  /** For a language whose test program needs no linking: packs it into one file, `<name>.jar`. */
  archive?(module: BuiltModule, context: BuildContext): Command[];
  /** Starts that program. Clerk adds `--test`, `--json` or scope names. */
  run(module: BuiltModule, context: BuildContext): Invocation;
}

export interface BuildContext {
  /** `_build/libcatala/<back end>`. Like every path here, it is absolute. */
  readonly runtimeDirectory: string;
  /** The words of a build variable, after `[variables]` and `--vars`. */
  variable(name: string): readonly string[];
  readonly isWindows: boolean;
}

export interface BuiltModule {
  /** Its files are `<directory>/<name><suffix>`. */
  readonly name: string;
  readonly directory: string;
  readonly isStandard: boolean;
  readonly isExternal: boolean;
  /** All that it reaches, each after those that it uses, the standard library included. */
  readonly dependencies: readonly BuiltModule[];
}

export interface Invocation {
  /** The program, then its arguments. No shell is involved. */
  readonly arguments: readonly string[];
  readonly environment?: Readonly<Record<string, string>>;
}

export interface Command extends Invocation {
  /** It runs after the commands that make these files, and again whenever one of them changes. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** Added to `arguments`. Commands that have operands, and the same `arguments`, run as one. */
  readonly operands?: readonly string[];
  /** An environment variable that lists directories. Commands that run as one share theirs. */
  readonly searchPath?: { readonly variable: string; readonly directories: readonly string[] };
}
