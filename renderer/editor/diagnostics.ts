// Underlines the mistakes in the file after each pause in typing, with their fixes.
import { type Diagnostic, forEachDiagnostic, linter, lintGutter } from "@codemirror/lint";
import { type Extension, StateEffect } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import type { Problem } from "../../core/service/data";
import { on } from "../bridge";
import { openFile } from "../documents/store";
import { applyFix, fixLabel } from "../problems/fix";
import { checkFile } from "../problems/store";
import { element, sentence } from "./dom";
import { editedFile } from "./structure";
import { text } from "./text";

const PAUSE_MILLISECONDS = 220;
const MOST_RELATED = 4;

const otherFilesChanged = StateEffect.define<null>();

export const diagnostics: Extension = [
  linter(diagnose, {
    delay: PAUSE_MILLISECONDS,
    needsRefresh: ({ transactions }) =>
      transactions.some(({ effects }) => effects.some((e) => e.is(otherFilesChanged))),
  }),
  lintGutter(),
  ViewPlugin.define((view) => ({
    destroy: on("files.changed", () => view.dispatch({ effects: otherFilesChanged.of(null) })),
  })),
];

/** Applies the fix of the problem at the cursor, or else of one on its line. */
export function fixAtCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const fixable: { diagnostic: Diagnostic; from: number; to: number }[] = [];
  forEachDiagnostic(view.state, (diagnostic, from, to) => {
    if (diagnostic.actions?.length && from <= line.to && to >= line.from) fixable.push({ diagnostic, from, to });
  });
  const chosen = fixable.find(({ from, to }) => from <= head && head <= to) ?? fixable[0];
  chosen?.diagnostic.actions![0]!.apply(view, chosen.from, chosen.to);
  return chosen !== undefined;
}

/** CodeMirror drops the answer if the text has changed meanwhile. */
async function diagnose(view: EditorView): Promise<Diagnostic[]> {
  const { state } = view;
  const problems = await checkFile(state.facet(editedFile), () => view.state.doc === state.doc);
  return problems.map((problem) => ({
    from: Math.min(problem.place.start, state.doc.length),
    to: Math.min(problem.place.end, state.doc.length),
    severity: problem.severity === "advice" ? "info" : problem.severity,
    message: problem.message,
    renderMessage: () => messageOf(problem),
    actions: problem.fix && !state.readOnly ? [{ name: fixLabel(problem), apply: () => void applyFix(problem) }] : [],
  }));
}

function messageOf({ message, related }: Problem): HTMLElement {
  const links = related.slice(0, MOST_RELATED).map((place) => {
    const link = element(
      "button",
      "button button-link",
      text().seeAlso(place.headings.at(-1) ?? place.file, place.line),
    );
    link.addEventListener("click", () => void openFile(place.file, place));
    return link;
  });
  return element("div", "problem-message", element("p", "", ...sentence(message)), ...links);
}
