// The modules of a build in one back end: their generated files, and the commands that compile them.
import { basename, dirname, isAbsolute, join, relative } from "pathe";
import type { Backend, BuildContext, BuiltModule, Command, GeneratedFile } from "../../backends/backend";
import { type Generated, generateModule } from "../../backends/generate";
import { importsOf } from "../../backends/lower/lower";
import type { Expectation } from "../../backends/lower/tests";
import { outputName } from "../../backends/spelling";
import type { Linked } from "../../compiler/unit";
import type { FileReader } from "../../host/host";
import type { Module, Scope } from "../../resolve/declarations";
import { withoutExtension } from "../../source/language";
import type { SourceFile } from "../../source/source-file";
import type { Tools } from "./plan";
import { BuildError } from "./problems";
import type { Variables } from "./variables";

export interface BuildSettings {
  readonly root: string;
  readonly buildDirectory: string;
  readonly targetDirectory: string;
  readonly variables: Variables;
  readonly isWindows: boolean;
}

export interface PlannedModule extends BuiltModule {
  readonly module: Module;
  readonly files: readonly GeneratedFile[];
  readonly tests: readonly Scope[];
  readonly dependencies: readonly PlannedModule[];
}

export class BackendModules {
  readonly context: BuildContext;
  readonly tools: Tools;
  /** The text of each file of the build directory. */
  readonly files = new Map<string, string>();
  /** The paths of the user's files that were read. */
  readonly sources = new Set<string>();
  /** The names of the project's external modules. */
  readonly externals: string[] = [];
  /** All that could be compiled, each after those that it needs. A plan keeps those that lead to what it wants. */
  readonly commands: Command[];
  private readonly bySource = new Map<string, PlannedModule>();
  private readonly byOutput = new Map<string, Module>();

  constructor(
    readonly backend: Backend,
    private readonly settings: BuildSettings,
    private readonly host: FileReader,
    private readonly autotest: ((linked: Linked) => Expectation) | undefined,
  ) {
    const { name, title, toolchain } = backend;
    const { requirement, installation } = toolchain;
    const [missingProgram, missingLibrary] = [toolchain.missingProgram?.source, toolchain.missingLibrary?.source];
    this.tools = { backend: name, title, requirement, installation, missingProgram, missingLibrary };
    const runtimeDirectory = join(settings.buildDirectory, "libcatala", name);
    this.context = {
      runtimeDirectory,
      variable: (name) => settings.variables[name] ?? [],
      isWindows: settings.isWindows,
    };
    for (const { path, text } of this.runtime()) this.files.set(join(runtimeDirectory, path), text);
    this.commands = toolchain.compileRuntime(this.context);
  }

  /** The built-in files, unless the variable `CATALA_RUNTIME` names a directory that has others. */
  runtime(): Backend["runtime"] {
    const given = this.context.variable("CATALA_RUNTIME").join(" ");
    const directory = join(isAbsolute(given) ? "" : this.settings.root, given, this.backend.name);
    if (directory === this.context.runtimeDirectory) return this.backend.runtime;
    return this.backend.runtime.map(({ path, text }) => ({
      path,
      text: this.host.readText(join(directory, path)) ?? text,
    }));
  }

  /** Plans a module that `linked` reaches, and all that it uses. */
  add(module: Module, linked: Linked): PlannedModule {
    const known = this.bySource.get(module.file.path);
    if (known) return known;
    if (module === linked.unit.module) for (const { path } of filesReachedBy(linked)) this.sources.add(path);
    const { files, imports, tests } = this.generate(module, linked);
    const used = imports.map((used) => this.add(used, linked));
    const dependencies = [...new Set(used.flatMap((planned) => [...planned.dependencies, planned]))];
    const { isStandard, isExternal } = module;
    const place = { name: outputName(module), directory: this.directoryOf(module) };
    const planned = { ...place, module, isStandard, isExternal, files, tests, dependencies };

    const stem = join(place.directory, place.name);
    claim(this.byOutput, stem, module, this.settings.root);
    for (const { suffix, text } of files) this.files.set(stem + suffix, text);
    this.commands.push(...this.backend.toolchain.compile(planned, this.context));
    this.bySource.set(module.file.path, planned);
    return planned;
  }

  private generate(module: Module, linked: Linked): Generated {
    if (module.isExternal) {
      const files = module.isStandard ? this.backend.internals[module.name!]! : this.implementation(module);
      // Nothing tells which modules of the library an implementation calls.
      return { files, imports: [...libraryOf(module), ...importsOf(module)], tests: [] };
    }
    const flags = this.context.variable(`CATALA_FLAGS_${this.backend.name.toUpperCase()}`);
    return generateModule(this.backend, linked.programOf(module), {
      optimize: flags.includes("-O") || flags.includes("--optimize"),
      trace: !module.isStandard && flags.some((flag) => /^(-t|--trace(=.*)?)$/.test(flag)),
      autotest: this.autotest?.(linked),
    });
  }

  private implementation({ name, file }: Module): GeneratedFile[] {
    const { backend, host } = this;
    this.externals.push(name!);
    const stem = basename(withoutExtension(file.path));
    const found = backend.suffixes.map((suffix) => {
      const paths = [".", backend.name].map((directory) => join(dirname(file.path), directory, stem + suffix));
      const path = paths.find((path) => host.kindOf(path) === "file");
      if (path) this.sources.add(path);
      return { suffix, text: path && host.readText(path) };
    });
    const missing = found.filter(({ text }) => text === undefined).map(({ suffix }) => stem + suffix);
    if (missing.length === 0) return found as GeneratedFile[];
    const command = `catala ${backend.name} --gen-external ${file.name}`;
    throw new BuildError({ kind: "missing-implementation", module: name!, files: missing, command });
  }

  private directoryOf({ isStandard, file }: Module): string {
    if (isStandard) return join(this.context.runtimeDirectory, this.backend.libraryDirectory);
    // A module from outside the project is still built inside the build directory.
    const inside = relative(this.settings.root, dirname(file.path)).replace(/(?<=^|\/)\.\.(?=\/|$)|:/g, "_");
    return join(this.settings.buildDirectory, inside, this.backend.name);
  }
}

/** The files of a program and of the project's modules that it reaches, included ones too. */
export function filesReachedBy({ unit }: Linked): SourceFile[] {
  const units = new Set([unit]);
  for (const { imports } of units) for (const used of imports) units.add(used);
  return [...units].flatMap(({ files }) => files);
}

/** The standard library of a module's language. */
export function libraryOf({ imports }: Module): Module[] {
  return [...imports.values()].filter(({ span }) => !span).map(({ load }) => load());
}

/** Two modules cannot share an output, even by letter case alone, which Windows and macOS do not tell apart. */
export function claim(outputs: Map<string, Module>, stem: string, module: Module, root: string): void {
  const other = outputs.get(stem.toLowerCase());
  if (other && other.file.path !== module.file.path) {
    throw new BuildError({
      kind: "same-output",
      first: other.file.name,
      second: module.file.name,
      output: relative(root, stem),
    });
  }
  outputs.set(stem.toLowerCase(), module);
}
