// The run that the editor's tooltips and the exception diagram speak of: the case or test last tried, run or explained.
import { create } from "zustand";
import type { Place } from "../../core/clerk/results";
import type { Verdict } from "../../core/explain/steps";
import type { Subject } from "../../core/service/cases/runs";
import { core } from "../bridge";

export interface LastRun {
  readonly subject: Subject;
  /** The name of the test, or of the scope that was tried. */
  readonly name: string;
}

export const useLastRun = create<{ run: LastRun | undefined }>(() => ({ run: undefined }));

export function noteRun(run: LastRun): void {
  if (JSON.stringify(run) !== JSON.stringify(useLastRun.getState().run)) useLastRun.setState({ run });
}

/** Which definitions applied, under the law as it stands. A verdict's place is that of its definition's `head`. */
export async function verdictsOf({ subject }: LastRun): Promise<readonly Verdict<Place>[]> {
  const reply = await core("why.verdicts", { subject }).reply;
  return reply.ok ? reply.value : [];
}
