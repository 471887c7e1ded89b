// Inserts the core's snippets, whose blanks Tab then walks through.
import { snippet } from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Snippet } from "../../core/editor/snippet";
import type { Insertion } from "../../core/editor/templates";
import type { TextEdit } from "../../core/source/diagnostic";

/** In CodeMirror's notation. The last Tab leads to the end. */
export function snippetTemplate(pieces: Snippet): string {
  const linked = new Map<string, number>();
  const written = pieces.map((piece, index) => {
    if (typeof piece === "string") return piece.replace(/[{}]/g, "\\$&");
    if (piece.isLinked && !linked.has(piece.text)) linked.set(piece.text, index);
    return `\${${(piece.isLinked ? linked.get(piece.text)! : index) + 1}:${piece.text}}`;
  });
  const last = pieces.at(-1);
  return written.join("") + (typeof last === "object" && last.text === "" ? "" : "${0}");
}

export function changesOf(edits: readonly TextEdit[]): { from: number; to: number; insert: string }[] {
  return edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
}

/** As one step of the undo history. */
export function insertTemplate(view: EditorView, { at, snippet: pieces, edits }: Insertion): void {
  const preparation = view.state.changes(changesOf(edits));
  const start = preparation.mapPos(at);
  // CodeMirror would indent the snippet like the line where it starts, and a template has its own indentation. So it
  // is laid out at the same offset of a text that has none.
  const scratch = EditorState.create({
    doc: "-".repeat(preparation.newLength),
    extensions: EditorState.allowMultipleSelections.of(true),
  });
  const dispatch: Parameters<ReturnType<typeof snippet>>[0]["dispatch"] = ({ changes, selection, effects }) =>
    view.dispatch({
      changes: preparation.compose(changes),
      selection,
      effects: [...effects, EditorView.scrollIntoView(selection?.main.head ?? start, { y: "center" })],
      annotations: isolateHistory.of("full"),
    });
  snippet(snippetTemplate(pieces))({ state: scratch, dispatch }, null, start, start);
}
