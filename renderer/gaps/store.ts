// The last check for gaps and conflicts, as far as it has got.
import { create } from "zustand";
import type { CheckProgress, Extent } from "../../core/service/features/gaps";
import type { Finding } from "../../core/service/gaps/findings";
import type { Failure } from "../../core/service/reply";
import { core } from "../bridge";
import { useRevision } from "../documents/revision";
import { openTab } from "../workbench/tabs";

export interface Check {
  readonly extent: Extent;
  readonly seconds: number;
  /** Of the law that was checked. */
  readonly revision: number;
  readonly state: "running" | "done" | "stopped" | "failed";
  readonly failure?: Failure;
  readonly plan?: CheckProgress & { readonly kind: "planned" };
  readonly at?: { readonly scope: string; readonly variable: string };
  readonly proved: number;
  readonly findings: readonly Finding[];
}

export const SECONDS = [5, 30, 120] as const;

export const useCheck = create<{ check: Check | undefined; seconds: number }>(() => ({
  check: undefined,
  seconds: SECONDS[0],
}));

let running: { stop(): void } | undefined;

/** Takes the place of a check that is running. */
export async function checkForGaps({ file, scope }: Extent = {}): Promise<void> {
  stopCheck();
  const { seconds } = useCheck.getState();
  const { revision } = useRevision.getState();
  let check: Check = { extent: { file, scope }, seconds, revision, state: "running", proved: 0, findings: [] };
  const update = (change: Partial<Check>): void => {
    if (running === request) useCheck.setState({ check: (check = { ...check, ...change }) });
  };
  const request = core("gaps.check", { file, scope, secondsPerQuestion: seconds }, (progress) => {
    if (progress.kind === "planned") update({ plan: progress });
    else if (progress.kind === "working") update({ at: progress, proved: progress.proved });
    else update({ findings: [...check.findings, progress.finding], proved: progress.proved });
  });
  running = request;
  update({});
  openTab("gaps");

  const reply = await request.reply;
  if (reply.ok) update({ state: "done", proved: reply.value.proved });
  else update(reply.failure.kind === "stopped" ? { state: "stopped" } : { state: "failed", failure: reply.failure });
}

export function isChecking({ check } = useCheck.getState()): boolean {
  return check?.state === "running";
}

export function stopCheck(): void {
  if (isChecking()) running?.stop();
}

export function forgetCheck(): void {
  stopCheck();
  running = undefined;
  useCheck.setState({ check: undefined });
}
