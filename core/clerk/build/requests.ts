// From what a user asks for to a plan. This only reads, so it can run where writing is not allowed.
import { basename, dirname, join, normalize, relative } from "pathe";
import type { BackendName } from "../../backends/backend";
import { interpreterResults } from "../../backends/generate";
import type { NoOutputs } from "../../backends/lower/tests";
import type { Compiler } from "../../compiler/compiler";
import type { Linked } from "../../compiler/unit";
import { isInside, resolvePath } from "../../host/file-names";
import type { FileReader, ScriptLoader } from "../../host/host";
import type { Scope } from "../../resolve/declarations";
import { languageOfPath, matchingKey, withoutExtension } from "../../source/language";
import { nearestSpelling } from "../../source/suggestion";
import { BACKEND_NAMES, type Target } from "../configuration/configuration";
import { type Project, requestFor } from "../project";
import type { Scanner } from "../scanner";
import type { BuildPlan, TestProgram } from "./plan";
import { Planner } from "./planner";
import { BuildError } from "./problems";
import { buildVariables } from "./variables";

export interface BuildSources {
  readonly project: Project;
  readonly compiler: Compiler;
  readonly scanner: Scanner;
  readonly host: FileReader & ScriptLoader;
}

/** Asks for `--autotest`, and hears of each test scope for which the interpreter has no result. */
export type Autotest = (scope: Scope, why: NoOutputs) => void;

const BACKEND_OF: Readonly<Record<string, BackendName>> = {
  ...{ c: "c", h: "c", java: "java", class: "java", jar: "java", py: "python" },
  ...{ ml: "ocaml", mli: "ocaml", cmi: "ocaml", cmo: "ocaml", cmx: "ocaml", cmxs: "ocaml", o: "ocaml", exe: "ocaml" },
};

/** Like the other two, it throws a `BuildError` for what cannot be built. Gives each target's directory. */
export function planTargets(
  sources: BuildSources,
  targets: readonly Target[],
): { plan: BuildPlan; directories: string[] } {
  const planner = plannerFor(sources);
  const directories = targets.map((target) =>
    planner.target(
      target,
      target.modules.map((name) => link(sources, moduleFile(sources, name, target.name))),
    ),
  );
  return { plan: planner.plan(), directories };
}

/** `wanted` are generated files, Catala files or modules. The last two are only checked. Gives the files to show. */
export function planFiles(
  sources: BuildSources,
  wanted: readonly string[],
  autotest?: Autotest,
): { plan: BuildPlan; files: string[] } {
  const planner = plannerFor(sources, autotest);
  const files = wanted.flatMap((written) => planFile(sources, planner, written));
  return { plan: planner.plan(), files };
}

/** `files` are Catala files, relative to the root. Those without a test scope give no program. */
export function planTests(
  sources: BuildSources,
  files: readonly string[],
  backend: BackendName,
  autotest?: Autotest,
): { plan: BuildPlan; programs: TestProgram[] } {
  const planner = plannerFor(sources, autotest);
  const programs = files
    .filter((file) => sources.scanner.testsOf(file).some((test) => test.kind === "scope"))
    .flatMap((file) => planner.testProgram(link(sources, file), backend) ?? []);
  return { plan: planner.plan(), programs };
}

function variablesOf(project: Project): ReturnType<typeof buildVariables> {
  return buildVariables(
    project.variables,
    project.compilerOptions,
    join(project.buildDirectory, "libcatala"),
    isOnWindows(project),
  );
}

function isOnWindows({ root }: Project): boolean {
  return /^([A-Za-z]:|\/\/)/.test(root);
}

function plannerFor({ project, host }: BuildSources, autotest?: Autotest): Planner {
  const { root, buildDirectory, targetDirectory } = project;
  const settings = {
    root,
    buildDirectory,
    targetDirectory,
    variables: variablesOf(project),
    isWindows: isOnWindows(project),
  };
  return new Planner(settings, host, autotest && ((linked) => interpreterResults(linked, host, autotest)));
}

function link({ compiler, project, scanner }: BuildSources, file: string): Linked {
  scanner.refuseUnreadableFolder(file);
  const linked = compiler.link(compiler.load(requestFor(project, file)));
  if (!linked.hasErrors) return linked;
  const diagnostics = linked.diagnostics.filter(({ severity }) => severity === "error");
  throw new BuildError({ kind: "does-not-compile", file: diagnostics[0]?.spans[0]?.file.name ?? file, diagnostics });
}

/** One that `> Using` would find comes first; a copy that `include_sources` made, last. */
function moduleFile(
  { scanner, project }: BuildSources,
  name: string,
  target: string | undefined,
  directory?: string,
): string {
  const rank = (file: string): number => {
    const path = resolvePath(project.root, file);
    return project.includeDirectories.includes(dirname(path)) ? 0 : isInside(path, project.targetDirectory) ? 2 : 1;
  };
  const outside = project.includeDirectories.filter((included) => !isInside(included, project.root));
  const files = [".", ...outside]
    .flatMap((top) => scanner.sourceFiles(top))
    .filter((file) => directory === undefined || dirname(file) === directory);
  const nameOf = (file: string): string | undefined => scanner.scan(file).module?.name.normalize();
  const [found] = files
    .filter(
      (file) =>
        matchingKey(basename(withoutExtension(file))) === matchingKey(name) && nameOf(file) === name.normalize(),
    )
    .sort((a, b) => rank(a) - rank(b));
  const misnamed = found ?? files.find((file) => nameOf(file) === name.normalize());
  if (misnamed) return misnamed;
  const nearest = nearestSpelling(
    name,
    // On the command line, a name may also have been meant as a target's.
    [
      ...files.flatMap((file) => nameOf(file) ?? []),
      ...(target === undefined ? project.configuration.targets.map((each) => each.name) : []),
    ],
  );
  throw new BuildError({ kind: "unknown-module", module: name, target, nearest });
}

function planFile(sources: BuildSources, planner: Planner, written: string): string[] {
  const { project, host } = sources;
  const path = resolvePath(project.root, written);
  const isInBuild = isInside(path, project.buildDirectory);
  const wanted = normalize(relative(isInBuild ? project.buildDirectory : project.root, path));
  const [, stem = "", suffix, extension] = /^(.*?)((?:\+main)?\.([^.]+))?$/.exec(basename(wanted))!;
  if (languageOfPath(wanted) || extension === undefined) {
    if (extension !== undefined && host.kindOf(resolvePath(project.root, wanted)) !== "file")
      throw new BuildError({ kind: "no-source", wanted });
    link(
      sources,
      extension === undefined
        ? moduleFile(sources, stem, undefined, wanted.includes("/") ? dirname(wanted) : undefined)
        : wanted,
    );
    return [];
  }

  const named = BACKEND_NAMES.find((name) => name === basename(dirname(wanted)));
  const rule = project.configuration.rules.find(
    ({ backend, outputExtensions }) => outputExtensions.includes(extension) && (named ?? backend) === backend,
  );
  const backend = rule?.backend ?? named ?? (Object.hasOwn(BACKEND_OF, extension) ? BACKEND_OF[extension] : undefined);
  const unknown = new BuildError({
    kind: "unknown-extension",
    wanted: relative(project.root, join(project.buildDirectory, wanted)),
  });
  if (!backend) throw unknown;
  const source = (named ? [dirname(dirname(wanted)), dirname(wanted)] : [dirname(wanted)])
    .flatMap((directory) => host.list(resolvePath(project.root, directory)).map(({ name }) => join(directory, name)))
    .find((file) => languageOfPath(file) && matchingKey(basename(withoutExtension(file))) === matchingKey(stem));
  if (!source) throw new BuildError({ kind: "no-source", wanted });
  const linked = link(sources, source);
  if (rule) return planner.rule(linked, rule);
  const file = planner.file(linked, backend, suffix!);
  if (!file) throw unknown;
  return [file];
}
