// Gathers what a command asks for (targets, single files, test programs) into one plan.
import { basename, dirname, join, relative } from "pathe";
import type { BackendName, Command } from "../../backends/backend";
import { backendNamed } from "../../backends/backends";
import type { Expectation } from "../../backends/lower/tests";
import type { Linked } from "../../compiler/unit";
import type { FileReader } from "../../host/host";
import type { Module } from "../../resolve/declarations";
import { withoutExtension } from "../../source/language";
import type { Rule, Target } from "../configuration/configuration";
import { placeOf } from "../place";
import { BackendModules, type BuildSettings, claim, filesReachedBy, libraryOf, type PlannedModule } from "./modules";
import type { BuildPlan, PlannedCommand, TestProgram } from "./plan";
import { BuildError } from "./problems";
import { expand } from "./variables";

/** Each method takes programs without errors, and throws a `BuildError` for what cannot be planned. */
export class Planner {
  private readonly backends = new Map<BackendName, BackendModules>();
  private readonly targets: string[] = [];
  private readonly exports = new Map<string, string>();
  private readonly copies = new Map<string, string>();
  private readonly ruleCommands: Command[] = [];
  /** The files that commands must make. */
  private readonly wanted = new Set<string>();

  constructor(
    private readonly settings: BuildSettings,
    private readonly host: FileReader,
    private readonly autotest?: (linked: Linked) => Expectation,
  ) {}

  /** Exports some modules, all that they use and the standard library. Gives the target's directory. */
  target(target: Target, programs: readonly Linked[]): string {
    const directory = join(this.settings.targetDirectory, target.name);
    this.targets.push(directory);
    for (const name of target.backends) {
      const modules = this.modulesOf(name);
      const own = programs.map((linked) => modules.add(linked.unit.module, linked));
      const all = new Set(own.flatMap((planned) => [...planned.dependencies, planned]));
      programs.forEach((linked, index) => {
        const users = [...own[index]!.dependencies, own[index]!];
        for (const library of users.flatMap(({ module }) => libraryOf(module))) {
          const planned = modules.add(library, linked);
          for (const part of [...planned.dependencies, planned]) all.add(part);
        }
      });
      this.exportModules([...all], modules, join(directory, name), target.includeObjects);
      if (target.includeSources) this.exportSources([...all], programs, directory);
    }
    return directory;
  }

  /** One file of a module, by its suffix: `.c`, `.o`, `.exe`. Gives its path, or nothing if the back end has no such file. */
  file(linked: Linked, backend: BackendName, suffix: string): string | undefined {
    const modules = this.modulesOf(backend);
    const planned = modules.add(linked.unit.module, linked);
    const path = join(planned.directory, planned.name + suffix);
    if (modules.files.has(path)) return path;
    if (suffix === ".exe" || suffix === ".jar") {
      if (planned.tests.length === 0) throw new BuildError({ kind: "no-tests", file: planned.module.file.name });
      const { link, archive } = modules.backend.toolchain;
      this.addCommands(modules, (suffix === ".jar" ? archive : link)?.(planned, modules.context) ?? []);
    }
    if (!modules.commands.some(({ outputs }) => outputs.includes(path))) return undefined;
    this.wanted.add(path);
    return path;
  }

  /** Gives the rule's outputs. */
  rule(linked: Linked, rule: Rule): string[] {
    const modules = this.modulesOf(rule.backend);
    const planned = modules.add(linked.unit.module, linked);
    const filesOf = ({ directory, name }: PlannedModule, extensions: readonly string[]): string[] =>
      extensions.map((extension) => join(directory, `${name}.${extension}`));
    const inputs = [...planned.dependencies, planned].flatMap((module) => filesOf(module, rule.inputExtensions));
    const unknown = inputs.find(
      (input) => !modules.files.has(input) && !modules.commands.some(({ outputs }) => outputs.includes(input)),
    );
    if (unknown) throw new BuildError({ kind: "unknown-extension", wanted: relative(this.settings.root, unknown) });
    const outputs = filesOf(planned, rule.outputExtensions);
    const words = expand(rule.commandLine, { ...this.settings.variables, src: inputs, dst: outputs });
    // A rule usually links, and so needs the run-time's objects as well.
    const runtime = modules.backend.toolchain.objects(undefined, modules.context);
    const needed = runtime.filter((object) =>
      rule.inputExtensions.some((extension) => object.endsWith(`.${extension}`)),
    );
    if (!outputs.some((output) => this.wanted.has(output)))
      this.ruleCommands.push({ arguments: words, inputs: [...inputs, ...needed], outputs });
    for (const output of outputs) this.wanted.add(output);
    return outputs;
  }

  /** Nothing if the file has no test scope. */
  testProgram(linked: Linked, backend: BackendName): TestProgram | undefined {
    const modules = this.modulesOf(backend);
    const planned = modules.add(linked.unit.module, linked);
    if (planned.tests.length === 0) return undefined;
    const { toolchain } = modules.backend;
    const linking = toolchain.link(planned, modules.context);
    this.addCommands(modules, linking);
    const needed =
      linking.length > 0 ? linking.flatMap(({ outputs }) => outputs) : toolchain.objects(planned, modules.context);
    for (const path of needed) this.wanted.add(path);
    const source = withoutExtension(planned.module.file.name);
    return {
      ...toolchain.run(planned, modules.context),
      label: join(dirname(source), backend, basename(source)),
      file: planned.module.file.name,
      scopes: planned.tests.map(({ name, span }) => ({ name, place: placeOf(span) })),
      tools: modules.tools,
    };
  }

  plan(): BuildPlan {
    const { root, buildDirectory, targetDirectory, isWindows } = this.settings;
    const backends = [...this.backends.values()];
    const possible = [
      ...backends.flatMap(({ commands, tools }) => commands.map((command) => ({ ...command, tools }))),
      ...this.ruleCommands.map((command) => ({ ...command, tools: undefined })),
    ];
    const wanted = new Set(this.wanted);
    const commands: PlannedCommand[] = [];
    for (const command of possible.reverse()) {
      if (!command.outputs.some((output) => wanted.has(output))) continue;
      if (command.arguments.length === 0)
        throw new BuildError({ kind: "empty-command", output: relative(root, command.outputs[0]!) });
      commands.push(command);
      for (const input of command.inputs) wanted.add(input);
    }
    const writes = [...backends.flatMap(({ files }) => [...files]), ...this.exports].map(([path, text]) => ({
      path,
      text,
    }));
    const copies = [...this.copies].map(([to, from]) => ({ from, to }));
    return {
      root,
      buildDirectory,
      targetDirectory,
      targets: this.targets,
      sources: backends.flatMap(({ sources }) => [...sources]),
      externals: backends.flatMap(({ externals, backend }) =>
        externals.map((module) => ({ module, backend: backend.name })),
      ),
      isWindows,
      writes,
      commands: commands.reverse(),
      copies,
    };
  }

  private modulesOf(name: BackendName): BackendModules {
    if (!this.backends.has(name))
      this.backends.set(name, new BackendModules(backendNamed(name), this.settings, this.host, this.autotest));
    return this.backends.get(name)!;
  }

  private addCommands(modules: BackendModules, commands: readonly Command[]): void {
    if (!commands.some(({ outputs }) => outputs.some((output) => this.wanted.has(output))))
      modules.commands.push(...commands);
  }

  private exportModules(
    all: readonly PlannedModule[],
    modules: BackendModules,
    directory: string,
    withObjects: boolean,
  ): void {
    const { backend, context } = modules;
    const exportObjects = (planned: PlannedModule | undefined, from: string, to: string): void => {
      for (const object of withObjects ? backend.toolchain.objects(planned, context) : []) {
        this.wanted.add(object);
        this.copies.set(join(to, relative(from, object)), object);
      }
    };
    // Windows and macOS would take the module `Dates.py` and the file `dates.py` for one.
    const names = new Set(all.flatMap(({ name }) => backend.suffixes.map((suffix) => (name + suffix).toLowerCase())));
    const extras = (backend.targetFiles ?? []).filter(({ path }) => !names.has(path));
    for (const { path, text } of [...modules.runtime(), ...extras]) this.exports.set(join(directory, path), text);
    exportObjects(undefined, context.runtimeDirectory, directory);
    const taken = new Map<string, Module>();
    for (const planned of all) {
      const into = join(directory, planned.isStandard ? backend.libraryDirectory : ".");
      const stem = join(into, planned.name);
      claim(taken, stem, planned.module, this.settings.root);
      for (const { suffix, text } of planned.files)
        if (backend.suffixes.includes(suffix)) this.exports.set(stem + suffix, text);
      exportObjects(planned, planned.directory, into);
    }
  }

  private exportSources(all: readonly PlannedModule[], programs: readonly Linked[], directory: string): void {
    const files = [...all.map(({ module }) => module.file), ...programs.flatMap(filesReachedBy)];
    const names = new Map<string, string>();
    for (const { path, name, text } of files) {
      const output = join(directory, basename(path));
      const first = names.get(output) ?? name;
      if (first !== name)
        throw new BuildError({
          kind: "same-output",
          first,
          second: name,
          output: relative(this.settings.root, output),
        });
      names.set(output, name);
      this.exports.set(output, text);
    }
  }
}
