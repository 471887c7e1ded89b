// The run that the editor's tooltips and the exception diagram speak of: the case or test last tried, run or explained.
import { create } from "zustand";
import type { Subject } from "../../core/service/cases/runs";

export interface LastRun {
  readonly subject: Subject;
  /** The name of the test, or of the scope that was tried. */
  readonly name: string;
}

export const useLastRun = create<{ run: LastRun | undefined }>(() => ({ run: undefined }));

export function noteRun(run: LastRun): void {
  if (JSON.stringify(run) !== JSON.stringify(useLastRun.getState().run)) useLastRun.setState({ run });
}
