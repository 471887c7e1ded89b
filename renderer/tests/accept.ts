// Records a cram test's new output as the right one.
import { create } from "zustand";
import type { CramResult } from "../../core/clerk/results";
import type { RunResult } from "../../core/service/data";
import type { Change } from "../../preload/data";
import { call, report } from "../bridge";
import { loadDocument } from "../documents/store";
import { undoChange } from "../documents/undo";
import { toast } from "../ui/toast";
import { runTests } from "./store";
import { text } from "./text";

export type CramRun = RunResult & CramResult;

interface Accepted {
  readonly ids: readonly string[];
  readonly files: readonly string[];
  readonly change: Change;
}

/** The last acceptance, which can be undone. */
export const useAccepted = create<{ accepted: Accepted | undefined; isBusy: boolean }>(() => ({
  accepted: undefined,
  isBusy: false,
}));

/** Saves the new outputs as one change, then runs their files again. Resolves to whether they were accepted. */
export async function acceptOutputs(results: readonly CramRun[]): Promise<boolean> {
  if (useAccepted.getState().isBusy) return false;
  useAccepted.setState({ isBusy: true });
  try {
    return await accept(results);
  } finally {
    useAccepted.setState({ isBusy: false });
  }
}

export async function undoAccept(): Promise<void> {
  const { accepted } = useAccepted.getState();
  if (!accepted || !(await undoChange(accepted.change))) return;
  useAccepted.setState({ accepted: undefined });
  await runTests({ files: accepted.files }, { showFailure: false });
}

/** Whatever offers to accept such an output must warn first. */
export function becameError({ recorded, actual }: CramResult): boolean {
  const isError = (output: string): boolean => /\[(ERROR|INVALID TEST)\]/.test(output);
  return isError(actual) && !isError(recorded);
}

async function accept(results: readonly CramRun[]): Promise<boolean> {
  const files = [...new Set(results.map(({ file }) => file))];
  // The change to an open document is seen at once. The disk would report it after the new run, and outdate that.
  await Promise.all(files.map(loadDocument));
  const blocks = results.map(({ file, index, fingerprint }) => ({ file, index, fingerprint }));
  const reply = await call("tests.accept", { blocks });
  if (reply.ok) {
    useAccepted.setState({ accepted: { ids: results.map(({ id }) => id), files, change: reply.value } });
    await runTests({ files }, { showFailure: false });
  } else if (reply.failure.kind === "out-of-date") {
    toast(reply.failure.message, {
      tone: "caution",
      action: { label: text().runAgain, run: () => runTests({ files }) },
    });
  } else report(reply.failure);
  return reply.ok;
}
