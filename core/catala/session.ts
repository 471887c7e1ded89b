// One run of a `catala` command: the steps that commands share, from the FILE argument to the output file.
import { extname, relative } from "pathe";
import { checkInvariants } from "../calculus/invariants";
import type { Linked, Request, Unit } from "../compiler/unit";
import { explainFileName, spelledAsOnDisk, typedPath } from "../host/file-names";
import type { Host } from "../host/host";
import { diagnosticMessages } from "../report/diagnostic";
import { plainError, plainResult, withSuggestion } from "../report/message";
import { maybeYouMeant, RESULTS } from "../report/recorded";
import type { AnyDiagnostic } from "../report/wording/describe";
import type { Module, Scope } from "../resolve/declarations";
import { type Language, languageOfPath, withoutExtension } from "../source/language";
import { nearestSpelling } from "../source/suggestion";
import type { Context } from "./context";
import type { Engine } from "./engine";
import { EXIT, Failure } from "./failure";
import { UsageError } from "./line/option";
import type { Arguments } from "./line/parse";
import {
  CHECK_INVARIANTS,
  DIRECTORY,
  INCLUDE,
  LANGUAGE,
  NAME,
  NO_STDLIB,
  OPTIMIZE,
  OUTPUT,
  QUIET,
  STOP_ON_ERROR,
} from "./options";
import type { Printer } from "./printer";

const STANDARD_INPUT = "-stdin-";

export class Session {
  readonly engine: Engine;
  readonly host: Host;
  /** Paths are shown relative to it. */
  readonly directory: string;

  constructor(
    readonly args: Arguments,
    readonly context: Context,
    readonly printer: Printer,
  ) {
    this.engine = context.engine;
    this.host = context.engine.host;
    const directory = args.get(DIRECTORY);
    this.directory = this.pathOf(directory ?? ".");
    if (directory !== undefined && this.host.kindOf(this.directory) !== "directory")
      throw new UsageError(`option '--directory': no '${directory}' folder`);
  }

  /** Reads a FILE argument and the declarations of its program. Nothing is reported yet. */
  load(operand: string = this.args.operands[0]!): Unit {
    const request = this.requestFor(operand);
    this.printer.debug(`Reading ${request.name}`);
    const unit = this.engine.load(request);
    for (const { name } of unit.files.slice(1)) this.printer.debug(`Including ${name}`);
    for (const { module } of unit.imports) this.printer.debug(`Using module ${module.name} from ${module.file.name}`);
    return unit;
  }

  /** Checks a program alone, trusting the definitions of the modules that it uses. Fails if it has errors. */
  check(unit: Unit = this.load()): Unit {
    this.printer.debug("Checking names, types and dependencies");
    this.reportDiagnostics(unit.check().diagnostics);
    this.checkOwnWork(unit.module);
    return unit;
  }

  /** Checks a program and all the modules that it reaches, and optimises them under `-O`. Fails if any has errors. */
  link(unit: Unit = this.load()): Linked {
    this.printer.debug("Checking names, types and dependencies, modules included");
    const linked = this.engine.compiler.link(unit);
    this.reportDiagnostics(linked.diagnostics);
    this.checkOwnWork(unit.module);
    if (!this.args.get(OPTIMIZE)) return linked;
    this.printer.debug("Optimising");
    const programOf: Linked["programOf"] = (module) => this.engine.programOf(module, true);
    return { ...linked, program: programOf(unit.module), programOf };
  }

  /** Prints the warnings, and fails with the errors if there are any. */
  reportDiagnostics(diagnostics: readonly AnyDiagnostic[]): void {
    const first = diagnostics.find(({ severity }) => severity === "error");
    const stops = this.args.get(STOP_ON_ERROR);
    const shown = diagnostics.filter((diagnostic) => !stops || diagnostic.severity !== "error" || diagnostic === first);
    const messages = diagnosticMessages(shown, this.printer.locale);
    if (first) throw new Failure(messages);
    for (const message of messages) this.printer.report(message);
  }

  /** The scope that `-s` names. */
  scope(module: Module, written: string): Scope {
    const name = written.normalize();
    const named = module.types.get(name);
    if (named?.kind === "scope") return named;
    const scopes = scopesOf(module);
    const found = scopes.find((scope) => scope.name.normalize() === name);
    if (found) return found;
    if (name.includes("."))
      throw new Failure(`"${name}" is a scope of another module. Give that module's file, and the scope's name alone.`);
    throw unknownName(
      `There is no scope "${name}" inside the program.`,
      name,
      scopes.map((scope) => scope.name),
    );
  }

  /** The language in which values are printed. */
  languageOf(module: Module): Language {
    return this.args.get(LANGUAGE) ?? module.language;
  }

  /** Where `-o` says to write, else beside the main file if there is an extension. Nothing for the standard output. */
  outputPath(unit: Unit, extension?: string): string | undefined {
    const given = this.args.get(OUTPUT);
    if (given !== undefined) return given === "-" ? undefined : this.pathOf(given);
    const { path, name } = unit.module.file;
    return extension === undefined || name === STANDARD_INPUT ? undefined : stemOf(path) + extension;
  }

  /** To the standard output if there is no path. */
  write(path: string | undefined, text: string): void {
    if (path === undefined) return this.printer.print(text);
    if (languageOfPath(path))
      throw new Failure(
        `"${this.nameOf(path)}" is the name of a Catala file, so nothing was written to it. Choose another name.`,
      );
    this.printer.debug(`Writing ${this.nameOf(path)}`);
    this.host.writeText(path, text);
  }

  /** Of a path given in an argument. */
  pathOf(written: string): string {
    return typedPath(this.host, this.context.directory, written);
  }

  nameOf(path: string): string {
    return relative(this.directory, path);
  }

  requestFor(operand: string): Request {
    const isInput = operand === "-";
    const written = isInput ? (this.args.get(NAME) ?? STANDARD_INPUT) : operand;
    const path = isInput ? this.pathOf(written) : this.existingFile(written);
    const name =
      this.args.has(DIRECTORY) && written !== STANDARD_INPUT ? this.nameOf(path) : written.replaceAll("\\", "/");
    const language = this.args.get(LANGUAGE);
    const misnaming = language ? undefined : explainFileName(name);
    if (misnaming) throw new Failure(misnaming[this.printer.locale]);
    return {
      path,
      name,
      text: isInput ? this.context.readInput(path) : undefined,
      directory: this.directory,
      includeDirectories: [
        ...(this.context.includeDirectories ?? []),
        ...this.args.get(INCLUDE).map((directory) => spelledAsOnDisk(this.host, this.pathOf(directory))),
      ],
      language,
      withoutStandardLibrary: this.args.get(NO_STDLIB),
    };
  }

  private existingFile(written: string): string {
    const path = spelledAsOnDisk(this.host, this.pathOf(written));
    const kind = this.host.kindOf(path);
    if (kind === "file") return path;
    if (kind === "directory") throw new UsageError(`FILE argument: '${written}' is a folder`);
    const hint = this.host.kindOf(`${path}.txt`) ? `. There is a '${written}.txt': rename it without '.txt'` : "";
    throw new UsageError(`FILE argument: no '${written}' file${hint}`);
  }

  private checkOwnWork(module: Module): void {
    if (!this.args.get(CHECK_INVARIANTS)) return;
    const stages = this.args.get(OPTIMIZE) ? [false, true] : [false];
    const broken = stages.flatMap((isOptimized) => checkInvariants(this.engine.programOf(module, isOptimized)));
    if (broken.length > 0)
      throw new Failure(
        `The compiler found faults in its own work. Please report them:\n${broken.join("\n")}`,
        EXIT.internal,
      );
    if (!this.args.get(QUIET)) this.printer.report(plainResult(RESULTS.invariantsChecked));
  }
}

export function scopesOf(module: Module): Scope[] {
  return [...module.types.values()].filter((item) => item.kind === "scope");
}

/** A path without its extension, whether or not that is one of Catala's. */
export function stemOf(path: string): string {
  return languageOfPath(path) ? withoutExtension(path) : path.slice(0, path.length - extname(path).length);
}

export function unknownName(sentence: string, name: string, known: readonly string[]): Failure {
  const nearest = nearestSpelling(name, known);
  return new Failure([nearest ? withSuggestion(plainError(sentence), maybeYouMeant([nearest])) : plainError(sentence)]);
}
