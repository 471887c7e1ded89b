// The ways into "Why?": from a tried case, from a test, or from one of their values.
import { create } from "zustand";
import { scopeCommand } from "../../core/cases/command";
import type { TestItem } from "../../core/clerk/results";
import type { Address } from "../../core/explain/steps";
import type { Subject } from "../../core/service/cases/runs";
import { core } from "../bridge";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";
import { type LastRun, noteRun } from "./last-run";

export interface Asked extends LastRun {
  /** The steps that were opened, each from the one before. Until there is a trail, a failure opens by itself. */
  readonly trail: readonly Address[] | undefined;
}

export const useWhy = create<{ asked: Asked | undefined }>(() => ({ asked: undefined }));

export type NamedTest = Pick<TestItem, "id" | "kind" | "name">;

/** Explains a run of a scope: its results, or the conflict or missing rule that ended it, or else the given step. */
export function openWhy(subject: Subject, step?: Address): void {
  explain({ subject, name: "scope" in subject ? subject.scope : subject.file }, step);
}

export function explain(run: LastRun, step?: Address): void {
  noteRun(run);
  useWhy.setState({ asked: { ...run, trail: step === undefined ? undefined : [step] } });
  openTab("why");
  focusTab();
}

/** Whether a test runs a scope, and so can be explained and opened in the form. */
export function runsScope(test: NamedTest): boolean {
  return runOfTest(test) !== undefined;
}

export function explainTest(test: NamedTest): void {
  const run = runOfTest(test);
  if (run) explain(run);
}

/** For the test that the user looks at: the editor's tooltips then give its values, and its explanation gets ready. */
export function noteTest(test: NamedTest): void {
  const run = runOfTest(test);
  if (!run) return;
  noteRun(run);
  core("why.prepare", { subject: run.subject });
}

export function runOfTest({ id, kind, name }: NamedTest): LastRun | undefined {
  const [, file, which] = /^(.*)#(?:cram|scope):([^#]+)$/s.exec(id) ?? [];
  if (file === undefined || which === undefined) return undefined;
  if (kind === "scope") return which === "compilation" ? undefined : { subject: { file, scope: which }, name };
  const command = scopeCommand(name);
  return command && { subject: { file, cram: Number(which) }, name: command.scope ?? name };
}
