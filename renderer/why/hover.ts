// After a run, the editor's tooltip gives the value of a name, and leads to its explanation.
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { ValuesAt } from "../../core/service/features/why";
import { core } from "../bridge";
import { element } from "../editor/dom";
import { placeIn } from "../editor/query";
import { codeAt } from "../editor/structure";
import { type LastRun, useLastRun } from "./last-run";
import { explain } from "./open";
import { text } from "./text";
import { nameInWords, valueInWords } from "./words";

export const valueHover = hoverTooltip(describe, { hoverTime: 350, hideOnChange: true });

/** Explains the name at the cursor if it got a value, and otherwise the whole run. */
export async function explainAtCursor(view: EditorView | undefined): Promise<void> {
  const { run } = useLastRun.getState();
  const found = run && view && (await valuesAt(run, view, view.state.selection.main.head));
  if (run) explain(run, found?.values[0]?.step);
}

async function valuesAt({ subject }: LastRun, { state }: EditorView, offset: number): Promise<ValuesAt | undefined> {
  if (!codeAt(state, offset)) return undefined;
  const reply = await core("why.valuesAt", { subject, ...placeIn(state, offset) }).reply;
  return (reply.ok && reply.value) || undefined;
}

async function describe(view: EditorView, offset: number): Promise<Tooltip | null> {
  const { run } = useLastRun.getState();
  const found = run && (await valuesAt(run, view, offset));
  return found ? { pos: found.start, end: found.end, above: true, create: () => ({ dom: card(run, found) }) } : null;
}

function card(run: LastRun, { scope, values, count }: ValuesAt): HTMLElement {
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
