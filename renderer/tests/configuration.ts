// What the explorer needs of clerk.toml: its targets, and what is wrong with it.
import { create } from "zustand";
import type { Problem } from "../../core/service/data";
import { call, core } from "../bridge";
import { useApp, useEntries } from "../project/store";

export const CONFIGURATION = "clerk.toml";

export const useConfiguration = create<{ targets: readonly string[]; problem: Problem | undefined }>(() => ({
  targets: [],
  problem: undefined,
}));

export async function readConfiguration(): Promise<void> {
  const root = useApp.getState().project?.root;
  const exists = useEntries.getState().entries?.some(({ file }) => file === CONFIGURATION);
  const settings = await call("project.readSettings", {});
  const problems = exists ? await core("problems.ofFile", { file: CONFIGURATION }).reply : undefined;
  if (useApp.getState().project?.root !== root) return;
  useConfiguration.setState({
    targets: settings.ok ? settings.value.targets.filter(({ tests }) => tests.length > 0).map(({ name }) => name) : [],
    problem: problems?.ok ? problems.value.find(({ severity }) => severity === "error") : undefined,
  });
}
