// The project's targets, the step under way, and how each step last ended.
import { create } from "zustand";
import type { BackendName } from "../../core/backends/backend";
import type { Built, Cleaned, Hindrance, Overview, Progress, Tested } from "../../core/service/build/data";
import type { Failure } from "../../core/service/reply";
import { core } from "../bridge";
import { useApp } from "../project/store";

export type Step =
  | { readonly kind: "build"; readonly target: string }
  | { readonly kind: "test"; readonly target: string; readonly backend: BackendName }
  | { readonly kind: "clean" }
  /** All the project's tests, as the Tests view runs them. */
  | { readonly kind: "interpret" };

export type Outcome =
  | Built
  | Tested
  | Cleaned
  | Hindrance
  | { readonly kind: "interpreted"; readonly passed: number; readonly failed: number }
  | { readonly kind: "stopped" };

export interface Ended {
  readonly outcome: Outcome;
  /** The project has changed since the step began. */
  readonly isStale: boolean;
}

export interface BuildState {
  readonly overview: Overview | undefined;
  /** Why there is no overview. */
  readonly failure: Failure | undefined;
  readonly running: { readonly step: Step; readonly progress?: Progress } | undefined;
  /** By `keyOf` their step. */
  readonly ended: ReadonlyMap<string, Ended>;
  /** The steps of the current or last run of CI. */
  readonly ci: readonly Step[] | undefined;
  /** Counts the changes to the project. */
  readonly changes: number;
}

export const useBuild = create<BuildState>(() => ({
  overview: undefined,
  failure: undefined,
  running: undefined,
  ended: new Map(),
  ci: undefined,
  changes: 0,
}));

export function keyOf(step: Step): string {
  return JSON.stringify([step.kind, "target" in step && step.target, "backend" in step && step.backend]);
}

export async function listTargets(): Promise<Overview | undefined> {
  const root = useApp.getState().project?.root;
  const reply = await core("build.targets", {}).reply;
  if (useApp.getState().project?.root !== root) return undefined;
  if (reply.ok) useBuild.setState({ overview: reply.value, failure: undefined });
  // The core has restarted.
  else if (reply.failure.kind === "stopped") return listTargets();
  else useBuild.setState({ overview: undefined, failure: reply.failure });
  return useBuild.getState().overview;
}

/** What a build writes itself is no change. */
export function noteChanges(files: readonly string[]): void {
  const { overview, ended, changes } = useBuild.getState();
  if (!overview) return;
  const outputs = [...overview.folders, ...overview.targets.map(({ folder }) => folder)];
  if (files.every((file) => outputs.some((folder) => `${file}/`.startsWith(`${folder}/`)))) return;
  useBuild.setState({
    changes: changes + 1,
    ended: new Map([...ended].map(([key, { outcome }]) => [key, { outcome, isStale: true }])),
  });
}
