// When a build needs the user's trust: it would run something that the project supplies, or write outside it.
import { backendNamed } from "../../backends/backends";
import type { BuildPlan, TestProgram } from "../../clerk/build/plan";
import { isInside } from "../../host/file-names";
import type { Workspace } from "../workspace";
import type { Hindrance } from "./data";

/** Generating sources runs nothing. A `[[rule]]` makes single files, which only the command line asks for. */
export function programsNeedTrust(
  { trusted, project }: Workspace,
  plan: BuildPlan,
  programs: readonly TestProgram[],
): Hindrance | undefined {
  if (trusted) return undefined;
  const backends = [...new Set([...plan.commands, ...programs].flatMap(({ tools }) => tools?.backend ?? []))];
  const variable = backends
    .flatMap((backend) => ["CATALA_RUNTIME", ...Object.keys(backendNamed(backend).toolchain.variables)])
    .find((name) => Object.hasOwn(project.variables, name));
  if (variable !== undefined) return { kind: "needs-trust", reason: "variable", name: variable };
  const external = plan.externals.find(({ backend }) => backends.includes(backend));
  return external && { kind: "needs-trust", reason: "external-module", name: external.module };
}

export function foldersNeedTrust(
  { trusted, root, host }: Workspace,
  directories: readonly string[],
): Hindrance | undefined {
  if (trusted) return undefined;
  const outside = directories.map((directory) => host.canonical(directory)).find((real) => !isInside(real, root));
  return outside === undefined ? undefined : { kind: "needs-trust", reason: "outside-folder", name: outside };
}
