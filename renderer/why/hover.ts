// After a run, the editor's tooltip gives the value of a name, and leads to its explanation.
import type { EditorState } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { ValuesAt } from "../../core/service/features/why";
import { core } from "../bridge";
import { scopeAt } from "../cases/editor";
import { element } from "../editor/dom";
import { placeIn } from "../editor/query";
import { codeAt, editedFile } from "../editor/structure";
import { useTests } from "../tests/store";
import { toast } from "../ui/toast";
import { type LastRun, useLastRun } from "./last-run";
import { explain, runOfTest, runsScope } from "./open";
import { text } from "./text";
import { nameInWords, valueInWords } from "./words";

export const valueHover = hoverTooltip(describe, { hoverTime: 350, hideOnChange: true });

interface Sighting extends ValuesAt {
  readonly run: LastRun;
}

/** How many tests are tried for a name, when the user has looked at none in particular. */
const MOST_TESTS = 3;

export function hasRun(): boolean {
  return useLastRun.getState().run !== undefined || [...useTests.getState().results.values()].some(runsScope);
}

/** Explains the name at the cursor if it got a value, and otherwise the whole run. */
export async function explainAtCursor(view: EditorView | undefined): Promise<void> {
  const found = view && (await sightingAt(view.state, view.state.selection.main.head));
  const run = found?.run ?? useLastRun.getState().run;
  if (run) explain(run, found?.values[0]?.step);
  else toast(text().nothingAskedNext);
}

async function describe({ state }: EditorView, offset: number): Promise<Tooltip | null> {
  const found = await sightingAt(state, offset);
  return found ? { pos: found.start, end: found.end, above: true, create: () => ({ dom: card(found) }) } : null;
}

async function sightingAt(state: EditorState, offset: number): Promise<Sighting | undefined> {
  if (!codeAt(state, offset) || !hasRun()) return undefined;
  for (const run of await runsFor(state, offset)) {
    const reply = await core("why.valuesAt", { subject: run.subject, ...placeIn(state, offset) }).reply;
    if (!reply.ok) return undefined;
    if (reply.value) return { ...reply.value, run };
  }
  return undefined;
}

/** The test whose code this is, or else the last run, or else some of the tests that have run through this file. */
async function runsFor(state: EditorState, offset: number): Promise<LastRun[]> {
  const file = state.facet(editedFile);
  const ran = [...useTests.getState().results.values()].flatMap((result) => runOfTest(result) ?? []);
  const scope = scopeAt(state, offset);
  const chosen = ran.find(({ subject, name }) => subject.file === file && name === scope) ?? useLastRun.getState().run;
  if (chosen) return [chosen];
  const affected = await core("tests.affected", { files: [file] }).reply;
  return ran.filter(({ subject }) => affected.ok && affected.value.includes(subject.file)).slice(0, MOST_TESTS);
}

function card({ run, scope, values, count }: Sighting): HTMLElement {
  const dom = element("div", "name-card value-card", element("p", "soft", text().inRun(nameInWords(scope))));
  for (const { value, step } of values) {
    const line = element("p", "row", element("strong", "", valueInWords(value)));
    if (step !== undefined) {
      const link = line.appendChild(element("button", "button button-link", text().why));
      link.addEventListener("click", () => explain(run, step));
    }
    dom.append(line);
  }
  if (count > values.length) dom.append(element("p", "soft", text().more(count - values.length)));
  return dom;
}
