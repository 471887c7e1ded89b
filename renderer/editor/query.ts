// Asks the core about the text in an editor.
import type { EditorState } from "@codemirror/state";
import { editedFile } from "./structure";

/** The parameters of a query about one place, the cursor's by default. */
export function placeIn(state: EditorState, offset = state.selection.main.head): { file: string; offset: number } {
  return { file: state.facet(editedFile), offset };
}
