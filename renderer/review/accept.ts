// Records what the law gives as the right answer: a cram test's new output, or an assertion's expected value.
import { create } from "zustand";
import type { RunResult } from "../../core/service/data";
import type { Change } from "../../preload/data";
import { call, report } from "../bridge";
import { loadDocument } from "../documents/store";
import { undoChange } from "../documents/undo";
import { runTests } from "../tests/store";
import { text } from "../tests/text";
import { toast } from "../ui/toast";

interface Accepted {
  readonly ids: readonly string[];
  /** Those that were changed, and those whose tests were accepted. */
  readonly files: readonly string[];
  readonly change: Change;
  /** What was accepted before, which can be undone next. */
  readonly earlier: Accepted | undefined;
}

/** The last acceptance, which can be undone. */
export const useAccepted = create<{ accepted: Accepted | undefined; isBusy: boolean }>(() => ({
  accepted: undefined,
  isBusy: false,
}));

/** Saves them as one change, then runs their tests again. Resolves to whether they were accepted. */
export function acceptResults(results: readonly RunResult[]): Promise<boolean> {
  return alone(() => accept(results));
}

export function undoAccept(): Promise<boolean> {
  return alone(async () => {
    const { accepted } = useAccepted.getState();
    if (!accepted || !(await undoChange(accepted.change))) return false;
    useAccepted.setState({ accepted: accepted.earlier });
    await runTests({ changed: accepted.files }, { showFailure: false });
    return true;
  });
}

/** Until its tests have run again, a file's other results could not be accepted. */
async function alone(work: () => Promise<boolean>): Promise<boolean> {
  if (useAccepted.getState().isBusy) return false;
  useAccepted.setState({ isBusy: true });
  try {
    return await work();
  } finally {
    useAccepted.setState({ isBusy: false });
  }
}

async function accept(results: readonly RunResult[]): Promise<boolean> {
  const files = [...new Set(results.flatMap(filesOf))];
  // The change to an open document is seen at once. The disk would report it after the new run, and outdate that.
  await Promise.all(files.map(loadDocument));
  const reply = await call("tests.accept", {
    blocks: results.flatMap((result) =>
      result.kind === "cram" ? { file: result.file, index: result.index, fingerprint: result.fingerprint } : [],
    ),
    scopes: results.flatMap(({ kind, file, name, fingerprint }) =>
      kind === "scope" ? { file, name, fingerprint } : [],
    ),
  });
  if (reply.ok) {
    const ids = results.map(({ id }) => id);
    useAccepted.setState(({ accepted }) => ({ accepted: { ids, files, change: reply.value, earlier: accepted } }));
    await runTests({ changed: files }, { showFailure: false });
  } else if (reply.failure.kind === "out-of-date") {
    toast(reply.failure.message, {
      tone: "caution",
      action: { label: text().runAgain, run: () => runTests({ files }, { showFailure: false }) },
    });
  } else report(reply.failure);
  return reply.ok;
}

function filesOf(result: RunResult): string[] {
  const errors = result.kind === "scope" ? result.errors : [];
  return [result.file, ...errors.flatMap(({ assertion, places }) => (assertion?.update ? places[0]!.file : []))];
}
