// The tour of the sample: its steps, and what each does for the user.
import { create } from "zustand";
import { attempt } from "../bridge";
import { editDocument, loadDocument, openFile } from "../documents/store";
import { setPreference, useEntries } from "../project/store";
import { runTests } from "../tests/store";
import { keysLabel } from "../ui/keys";
import { locale } from "../ui/locale";
import { commandKeys } from "../workbench/commands";
import { focusRegion } from "../workbench/focus";
import { showView } from "../workbench/layout";
import { text } from "./tour-text";

export interface Step {
  readonly title: string;
  readonly body: string;
  /** The label of the button that leads on, and what it does first. */
  readonly label: string;
  readonly act?: () => Promise<unknown>;
}

/** The index of the current step. `awaited` while a copy of the sample is being opened for the tour. */
export const useTour = create<{ step: number | "awaited" | undefined }>(() => ({ step: undefined }));

export const TOUR_OFFERED = "tourOffered";
export const ACCEPT_STEP = 4;

const SAMPLES = [
  { law: "allowance.catala_en", cases: "tests/examples.catala_en", section: "### Section 4." },
  { law: "allocation.catala_fr", cases: "tests/exemples.catala_fr", section: "### Article 4." },
];
const [OLD_AMOUNT, NEW_AMOUNT] = [/\b420\b/g, "450"];

export function steps(): Step[] {
  const words = text();
  const run = (): Promise<unknown> => {
    showView("tests", { focus: false });
    return runTests();
  };
  return [
    { title: words.readTitle, body: words.read, label: words.next },
    { title: words.runTitle, body: words.run, label: words.runAction, act: run },
    { title: words.amendTitle, body: words.amend, label: words.amendAction, act: amend },
    { title: words.checkTitle, body: words.check, label: words.checkAction, act: run },
    { title: words.acceptTitle, body: words.accept, label: words.next },
    { title: words.endTitle, body: words.end(keysLabel(commandKeys("view.palette")!)), label: words.finish },
  ];
}

/** The tour amends the act, so it needs a copy in which that has not been done yet. */
export async function startTour(): Promise<void> {
  setPreference(TOUR_OFFERED, true);
  const sample = openSample();
  const law = sample && (await loadDocument(sample.law))?.text;
  if (law?.includes(sample!.section) && law.search(OLD_AMOUNT) >= 0) return showFirstStep();
  useTour.setState({ step: "awaited" });
  if (!(await attempt("project.openSample", { language: locale() }))) endTour();
}

export async function showFirstStep(): Promise<void> {
  useTour.setState({ step: 0 });
  await showSection();
  focusRegion(".tour");
}

export async function advance(step: number): Promise<void> {
  await steps()[step]!.act?.();
  if (useTour.getState().step !== step) return;
  useTour.setState({ step: step + 1 < steps().length ? step + 1 : undefined });
  focusRegion(useTour.getState().step === undefined ? "[data-tab-content]" : ".tour");
}

export function endTour(): void {
  useTour.setState({ step: undefined });
}

/** Which sample the open project is a copy of, if any. */
export function openSample({ entries } = useEntries.getState()): (typeof SAMPLES)[number] | undefined {
  return SAMPLES.find(({ law, cases }) => [law, cases].every((path) => entries?.some(({ file }) => file === path)));
}

async function showSection(): Promise<void> {
  const sample = openSample();
  const law = sample && (await loadDocument(sample.law))?.text;
  if (law === undefined) return;
  const start = Math.max(0, law.indexOf("\n\n", law.indexOf(sample!.section)) + 2);
  await openFile(sample!.law, { start, end: start }, { focus: false });
}

async function amend(): Promise<void> {
  const sample = openSample();
  const law = sample && (await loadDocument(sample.law))?.text;
  if (law === undefined) return;
  const edits = [...law.matchAll(OLD_AMOUNT)].map(({ index, 0: old }) => ({
    start: index,
    end: index + old.length,
    text: NEW_AMOUNT,
  }));
  await editDocument(sample!.law, edits);
  const inCode = edits[1] ?? edits[0];
  if (inCode) await openFile(sample!.law, inCode, { focus: false });
}
