// One run of a `clerk` command: its project, and the steps that commands share.
import { dirname, relative } from "pathe";
import { runCatala } from "../catala/catala";
import type { Context } from "../catala/context";
import type { Engine } from "../catala/engine";
import { Failure } from "../catala/failure";
import { UsageError } from "../catala/line/option";
import type { Arguments } from "../catala/line/parse";
import { COLOR, INCLUDE, MESSAGE_LANGUAGE, OUTPUT_FORMAT } from "../catala/options";
import type { Printer } from "../catala/printer";
import { resolvePath, spelledAsOnDisk, typedPath } from "../host/file-names";
import { type Host, HostError } from "../host/host";
import { type Excerpt, excerptOf } from "../report/excerpt";
import { type Message, numbered, plainError, plainWarning } from "../report/message";
import { inert } from "../report/terminal";
import { BUILD_DIRECTORY, COMPILER_OPTIONS, CONFIG, TARGET_DIRECTORY, VARIABLES } from "./options";
import { Outputs } from "./outputs";
import { type ConfigurationFault, findRoot, openProject, type Project } from "./project";
import type { Place, TestResult } from "./results";
import { Scanner } from "./scanner";
import type { FileRun, TestRunner } from "./test-runner";

/** Here, a file is a path relative to the root, and a path is absolute. */
export class ClerkSession {
  readonly engine: Engine;
  readonly host: Host;
  readonly project: Project;
  readonly scanner: Scanner;
  readonly outputs: Outputs;

  constructor(
    readonly args: Arguments,
    readonly context: Context,
    readonly printer: Printer,
  ) {
    this.engine = context.engine;
    const host = (this.host = context.engine.host);
    const config = args.get(CONFIG);
    const configurationPath = config === undefined ? undefined : this.pathOf(config);
    if (configurationPath !== undefined && host.kindOf(configurationPath) !== "file")
      throw new UsageError(`option '--config': no '${config}' file`);
    const home = context.environment.HOME ?? context.environment.USERPROFILE;
    const root = configurationPath
      ? dirname(configurationPath)
      : findRoot(host, context.directory, home && this.pathOf(home));
    printer.debug(`Project root: ${root}`);
    this.project = openProject(host, root, {
      configurationPath,
      includeDirectories: args.get(INCLUDE),
      buildDirectory: args.get(BUILD_DIRECTORY),
      targetDirectory: args.get(TARGET_DIRECTORY),
      compilerOptions: args.get(COMPILER_OPTIONS),
      variables: args.get(VARIABLES),
    });
    this.scanner = new Scanner(host, root);
    this.outputs = new Outputs(host, root);
  }

  /** The first step of most commands. Fails if clerk.toml has errors. */
  prepare(): void {
    this.requireSoundConfiguration();
    this.makeOutputDirectories();
  }

  requireSoundConfiguration(): void {
    this.printer.report(...this.configurationMessages("warning"));
    const errors = this.configurationMessages("error");
    if (errors.length > 0) throw new Failure(errors);
  }

  configurationMessages(wanted: ConfigurationFault["severity"]): Message[] {
    const { faults, configurationFile: file } = this.project;
    // A file that cannot be read has no line to quote.
    const excerptAt = (place: Place): Excerpt =>
      excerptOf({ ...place, startLine: place.line, startColumn: place.column }, () => (file.text ? file : undefined));
    const messageOf = ({ sentences, place }: ConfigurationFault): Message =>
      (wanted === "error" ? plainError : plainWarning)(sentences[this.printer.locale], place ? [excerptAt(place)] : []);
    return numbered(faults.filter(({ severity }) => severity === wanted).map(messageOf));
  }

  /** Scripts count on finding them. Only a build needs them, so a project that is read-only can still be tested. */
  makeOutputDirectories(): void {
    for (const directory of [this.project.buildDirectory, this.project.targetDirectory]) {
      try {
        if (!this.host.kindOf(directory)) this.outputs.claim(directory);
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
        this.printer.debug(`Could not make ${directory}: ${error.message}`);
      }
    }
  }

  /** Runs a `catala` command in the root, with the project's options. */
  catala(words: readonly string[], changes: Partial<Context> = {}): Promise<number> {
    const passed = [COLOR, MESSAGE_LANGUAGE, OUTPUT_FORMAT].flatMap((option) =>
      this.args.has(option) ? [`${option.names.at(-1)}=${this.args.get(option)}`] : [],
    );
    // That one was read from the root already, and is among the project's folders.
    const { CATALA_INCLUDE: _, ...environment } = this.context.environment;
    this.printer.debug(`catala ${words.join(" ")}`);
    return runCatala(words, {
      ...this.context,
      environment,
      directory: this.project.root,
      projectOptions: [...this.project.compilerOptions, ...passed],
      includeDirectories: this.project.includeDirectories,
      ...changes,
    });
  }

  /** Runs a file's tests within the limits that whoever started the command sets on each. */
  async runFile(runner: TestRunner, file: string, run: FileRun): Promise<TestResult[]> {
    const announce = (what: string): void => this.context.testing?.(inert(what));
    announce(this.shown(file));
    try {
      return await runner.runFile(file, {
        ...run,
        starting: ({ name, place }) => announce(`the test "${name}" (${this.shown(place.file)}:${place.line})`),
      });
    } finally {
      this.context.testing?.(undefined);
    }
  }

  /** Of a path given on the command line. */
  pathOf(written: string): string {
    return spelledAsOnDisk(this.host, typedPath(this.host, this.context.directory, written));
  }

  /** However the path reaches it: through a link, or with another letter case. */
  fileOf(path: string): string {
    const { root } = this.project;
    const isOutside = (file: string): boolean => /^(\.\.(\/|$)|\/|[A-Za-z]:\/)/.test(file);
    const direct = relative(root, path);
    const real = relative(this.host.canonical(root), this.host.canonical(path));
    const isRespelling =
      !isOutside(real) && (isOutside(direct) || real.normalize().toLowerCase() === direct.normalize().toLowerCase());
    return (isRespelling ? real : direct) || ".";
  }

  /** As reports show a file: relative to the user's directory. */
  shown(file: string): string {
    return relative(this.context.directory, resolvePath(this.project.root, file)) || ".";
  }
}
