// Plans what the Build view asks for. The main process carries the plans out.
import { join } from "pathe";
import type { BackendName } from "../../backends/backend";
import { backendNamed } from "../../backends/backends";
import type { NoOutputs } from "../../backends/lower/tests";
import type { BuildPlan, TestProgram } from "../../clerk/build/plan";
import { BuildError } from "../../clerk/build/problems";
import { type BuildSources, planTargets, planTests } from "../../clerk/build/requests";
import type { Target } from "../../clerk/configuration/configuration";
import { resolvePath, spelledAsOnDisk } from "../../host/file-names";
import { languageOfPath } from "../../source/language";
import type { Problem } from "../data";
import { problemOf, settingsProblems } from "../problems";
import { targetNamed } from "../test-discovery";
import type { Workspace } from "../workspace";
import type { FailedScope, Hindrance, Overview } from "./data";
import { hindranceOf, inEachLocale } from "./hindrance";
import { foldersNeedTrust, programsNeedTrust } from "./trust";

export interface Planned {
  readonly kind: "planned";
  readonly plan: BuildPlan;
  /** Where programs run. */
  readonly directory: string;
  readonly programs: readonly CheckedProgram[];
}

export interface CheckedProgram extends TestProgram {
  readonly scopes: readonly Omit<FailedScope, "output">[];
}

export interface PlannedClean {
  readonly kind: "planned";
  readonly root: string;
  readonly directories: readonly string[];
}

export function overview(workspace: Workspace): Overview {
  const { project, host } = workspace;
  return {
    targets: project.configuration.targets.map(({ name, modules, backends }) => {
      const directory = join(project.targetDirectory, name);
      return {
        name,
        modules,
        languages: backends.map((backend) => ({ backend, title: backendNamed(backend).title })),
        directory,
        folder: workspace.fileOf(directory) || ".",
        isOnDisk: backends.some((backend) => host.kindOf(join(directory, backend)) === "directory"),
      };
    }),
    problems: settingsErrors(workspace),
    folders: [project.buildDirectory, project.targetDirectory].map((directory) => workspace.fileOf(directory)),
  };
}

export function planTarget(workspace: Workspace, name: string, scratch: string): Planned | Hindrance {
  return unlessHindered(workspace, () => {
    const target = targetNamed(workspace, name);
    const { sources, directory } = workplace(workspace, target.includeObjects ? scratch : undefined);
    const { buildDirectory, targetDirectory } = sources.project;
    const folders = [buildDirectory, targetDirectory, join(targetDirectory, name)].filter((path) => path !== scratch);
    const { plan } = planTargets(sources, [target]);
    // A link deeper in the project's own folders may lead elsewhere too.
    const files = plan.writes.map(({ path }) => path).filter((path) => !path.startsWith(`${scratch}/`));
    return (
      foldersNeedTrust(workspace, [...folders, ...files]) ??
      programsNeedTrust(workspace, plan, []) ?? { kind: "planned", plan, directory, programs: [] }
    );
  });
}

export function planTargetTests(
  workspace: Workspace,
  name: string,
  backend: BackendName,
  scratch: string,
): Planned | Hindrance {
  return unlessHindered(workspace, () => {
    const files = testFiles(workspace, targetNamed(workspace, name));
    const { sources, directory } = workplace(workspace, scratch);
    if (!workspace.trusted) {
      // Asked first, without the interpreter, which would need the JavaScript of an external module.
      const { plan, programs } = planTests(sources, files, backend);
      const need = programsNeedTrust(workspace, plan, programs);
      if (need) return need;
    }
    const unchecked = new Map<string, NoOutputs>();
    const { plan, programs } = planTests(sources, files, backend, ({ module, name }, why) =>
      unchecked.set(`${module.file.name}#${name}`, why),
    );
    const checked = programs.map((program) => ({
      ...program,
      scopes: program.scopes.map((scope) => ({
        ...scope,
        interpreter: unchecked.get(`${program.file}#${scope.name}`) ?? ("passes" as const),
      })),
    }));
    return { kind: "planned", plan, directory, programs: checked };
  });
}

export function planClean(workspace: Workspace): PlannedClean | Hindrance {
  return unlessHindered(workspace, () => {
    const { root, buildDirectory, targetDirectory } = workspace.project;
    const directories = [...new Set([buildDirectory, targetDirectory])];
    return foldersNeedTrust(workspace, directories) ?? { kind: "planned", root, directories };
  });
}

/**
 * A project may come with anything in its root and its build folder: a program that seems up to date, a library, a
 * `cc.exe`. So until it is trusted, programs are made and run in `scratch`, a folder of the app's.
 */
function workplace(workspace: Workspace, scratch: string | undefined): { sources: BuildSources; directory: string } {
  const { project, compiler, scanner, host, trusted } = workspace;
  const own = trusted ? undefined : scratch;
  return {
    sources: { project: { ...project, buildDirectory: own ?? project.buildDirectory }, compiler, scanner, host },
    directory: own ?? project.root,
  };
}

function testFiles(workspace: Workspace, { name, tests }: Target): string[] {
  const { host, root, scanner } = workspace;
  const files = tests.flatMap((written) => {
    const path = spelledAsOnDisk(host, resolvePath(root, written));
    const kind = host.kindOf(path);
    if (kind === "directory") return scanner.filesToTest(path);
    if (kind === "file" && languageOfPath(path)) return [workspace.fileOf(path)];
    throw new BuildError({ kind: "no-test-path", target: name, path: written });
  });
  return [...new Set(files)];
}

function unlessHindered<Plan>(workspace: Workspace, plan: () => Plan | Hindrance): Plan | Hindrance {
  const { project, placeOf } = workspace;
  const problems = inEachLocale((locale) => settingsErrors({ project, locale }));
  if (problems.en.length > 0) return { kind: "errors", problems };
  try {
    return plan();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const { problem } = error;
    if (problem.kind !== "does-not-compile") return hindranceOf(problem);
    return {
      kind: "errors",
      problems: inEachLocale((locale) =>
        problem.diagnostics.map((each) => problemOf({ locale, placeOf }, each, problem.file)),
      ),
    };
  }
}

function settingsErrors(workspace: Pick<Workspace, "project" | "locale">): Problem[] {
  return settingsProblems(workspace).filter(({ severity }) => severity === "error");
}
