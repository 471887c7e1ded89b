// What the editor's commands do. Each asks the core, and gives up if the text has changed before the answer.
import { isolateHistory } from "@codemirror/commands";
import type { EditorView } from "@codemirror/view";
import type { Destination } from "../../core/editor/navigation";
import type { TemplateName } from "../../core/editor/template-names";
import { core, valueOrReport } from "../bridge";
import { openFile } from "../documents/store";
import { showPlaces } from "../references/store";
import { toast } from "../ui/toast";
import { commandAction } from "../workbench/commands";
import { focusTab } from "../workbench/focus";
import { markPlace } from "./jumps";
import { currentOffset } from "./position";
import { placeIn } from "./query";
import { changesOf, insertTemplate } from "./snippets";
import { editedFile } from "./structure";
import { text } from "./text";

export async function goTo(view: EditorView, to: Destination): Promise<void> {
  markPlace(view.state);
  const places = valueOrReport(await core("editor.places", { ...placeIn(view.state), to }).reply);
  if (places === undefined) return;
  if (places === null) return toast(text().noName);
  const [first] = places.locations;
  if (to !== "declaration") showPlaces(to, places);
  else if (first) await openFile(first.file, first);
}

export async function insert(view: EditorView, name: TemplateName): Promise<void> {
  const { state } = view;
  const insertion = valueOrReport(
    await core("editor.template", { ...placeIn(state, currentOffset(view)), name }).reply,
  );
  if (!insertion || view.state.doc !== state.doc) return;
  if ("missing" in insertion) {
    const action = commandAction(insertion.missing === "definition" ? "insert.definition" : "insert.scope");
    const label = insertion.missing === "definition" ? text().insertDefinition : text().insertScope;
    return toast(text()[`${insertion.missing}First`], { action: { ...action, label } });
  }
  insertTemplate(view, insertion);
  focusTab();
}

export async function format(view: EditorView): Promise<void> {
  const { state } = view;
  const edits = valueOrReport(await core("editor.format", { file: state.facet(editedFile) }).reply);
  if (!edits || view.state.doc !== state.doc) return;
  if (edits.length === 0) return toast(text().nothingToFormat);
  view.dispatch({ changes: changesOf(edits), annotations: isolateHistory.of("full") });
}
