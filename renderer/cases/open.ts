// The ways into the form: from a scope, from a test, or from the facts of a run.
import type { CaseRequest } from "../../core/cases/entry";
import type { Subject } from "../../core/service/cases/runs";
import type { OpenedTest } from "../../core/service/cases/scopes";
import { core, valueOrReport } from "../bridge";
import { toast } from "../ui/toast";
import { type NamedTest, runOfTest } from "../why/open";
import { focusTab } from "../workbench/focus";
import { dropTabs, openTab } from "../workbench/tabs";
import { type Draft, isUnsaved, linkedTo, putDraft, useDrafts } from "./drafts";
import { text } from "./text";

/** Shows the form of a scope. With `inputs` it is a new case; without, the one last tried. */
export function openCase({ file, scope, inputs }: CaseRequest): void {
  const known = useDrafts
    .getState()
    .drafts.filter((draft) => draft.file === file && draft.scope === scope)
    .find((draft) => (inputs ? JSON.stringify(draft.inputs) === JSON.stringify(inputs) : !draft.test));
  showDraft(known ?? { id: crypto.randomUUID(), file, scope, inputs: inputs ?? {} });
}

export function showDraft(draft: Draft): void {
  putDraft(draft);
  openTab("case", draft.id);
  dropTabs(({ kind }) => kind === "scopes");
  focusTab();
}

/** Shows a test that runs a scope in the form of that scope. */
export async function openTestInForm(test: NamedTest): Promise<void> {
  const run = runOfTest(test);
  if (run) await openRunInForm(run.subject);
}

/** A test that says more than a form can hold gives a new case with the same facts. */
export async function openRunInForm(subject: Subject): Promise<void> {
  if ("scope" in subject && subject.inputs) return openCase(subject);
  const test = "scope" in subject ? valueOrReport(await core("cases.openTest", subject).reply) : null;
  if (test !== null) return test && showTest(test);
  const request = valueOrReport(await core("cases.ofRun", { subject }).reply);
  if (!request) return;
  openCase(request);
  toast(text().copiedFacts);
}

function showTest(opened: OpenedTest): void {
  const { drafts } = useDrafts.getState();
  const known = drafts.find(({ test }) => test?.file === opened.test.file && test.name === opened.test.name);
  showDraft(known && isUnsaved(known) ? known : { id: known?.id ?? crypto.randomUUID(), ...linkedTo(opened) });
}
