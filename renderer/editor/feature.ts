// The editor's commands. They act on the editor in front.
import { foldAll, unfoldAll } from "@codemirror/language";
import { nextDiagnostic } from "@codemirror/lint";
import { openSearchPanel } from "@codemirror/search";
import { activateHover, type EditorView } from "@codemirror/view";
import { TEMPLATES } from "../../core/editor/template-names";
import { useDocuments } from "../documents/store";
import { toast } from "../ui/toast";
import type { Feature, Handler } from "../workbench/feature";
import { focusTab } from "../workbench/focus";
import { format, goTo, insert } from "./actions";
import { fixAtCursor } from "./diagnostics";
import { forgetJumps, travel, useJumps } from "./jumps";
import { setLawOnly, useLawOnly } from "./law-only";
import { askRename } from "./rename-dialog";
import { forgetClosedEditors, useEditor } from "./session";
import { structure } from "./structure";
import { text } from "./text";

export const editorFeature: Feature = {
  commands: {
    "edit.find": inEditor(
      (view) => {
        view.focus();
        openSearchPanel(view);
      },
      () => true,
    ),
    "edit.rename": inEditor(askRename, isWritable),
    "edit.format": inEditor(format, isWritable),
    "edit.fix": inEditor((view) => fixAtCursor(view) || toast(text().noFix), isWritable),
    ...Object.fromEntries(
      TEMPLATES.map((name) => [`insert.${name}`, inEditor((view) => insert(view, name), isWritable)]),
    ),
    "view.lawOnly": inEditor(() => setLawOnly(!useLawOnly.getState().isLawOnly)),
    "view.foldAll": inEditor(foldAll),
    "view.unfoldAll": inEditor(unfoldAll),
    "go.describe": inEditor((view) =>
      activateHover(view, view.state.selection.main.head, 1, {
        until: (change) => change.docChanged || !!change.selection,
      }),
    ),
    "go.declaration": inEditor((view) => goTo(view, "declaration")),
    "go.definitions": inEditor((view) => goTo(view, "definitions")),
    "go.uses": inEditor((view) => goTo(view, "uses")),
    "go.nextProblem": inEditor((view) => (nextDiagnostic(view) ? focusTab() : toast(text().noProblem))),
    "go.back": { enabled: () => useJumps.getState().back.length > 0, run: () => travel("back") },
    "go.forward": { enabled: () => useJumps.getState().forward.length > 0, run: () => travel("forward") },
  },

  start() {
    useDocuments.subscribe(({ documents }, before) => {
      if (documents.size < before.documents.size) forgetClosedEditors();
    });
  },

  projectClosed() {
    forgetJumps();
    setLawOnly(false);
  },
};

function inEditor(run: (view: EditorView) => unknown, applies = isCatala): Handler {
  const front = (): EditorView | undefined => useEditor.getState().view;
  return { enabled: () => front() !== undefined && applies(front()!), run: () => run(front()!) };
}

function isCatala({ state }: EditorView): boolean {
  return state.field(structure, false) !== undefined;
}

function isWritable(view: EditorView): boolean {
  return isCatala(view) && !view.state.readOnly;
}
