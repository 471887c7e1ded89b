import type { CaseRequest } from "../../core/cases/entry";
import { core, valueOrReport } from "../bridge";
import { type NamedTest, runOfTest } from "../why/open";
import { openTab } from "../workbench/tabs";

/** Shows the form of a scope. With `inputs` it is a new case; without, the one last tried. */
export function openCase(request: CaseRequest): void {
  openTab("case", JSON.stringify(request));
}

/** Shows a test that runs a scope in the form of that scope. */
export async function openTestInForm(test: NamedTest): Promise<void> {
  const subject = runOfTest(test)?.subject;
  const opened = subject && "scope" in subject && valueOrReport(await core("cases.openTest", subject).reply);
  if (opened) openCase(opened);
}
