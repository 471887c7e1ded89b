// Binds a CodeMirror view to a document. A tab that goes to the back keeps its undo history, folds and scroll here.
import { isolateHistory } from "@codemirror/commands";
import { diff } from "@codemirror/merge";
import { Annotation, EditorSelection, EditorState, type Extension, StateEffect } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { create } from "zustand";
import { applyEdits, type TextEdit } from "../../core/source/diagnostic";
import { changeText, documentOf, type Reveal, revealed, useDocuments } from "../documents/store";
import { extensionsFor } from "./extensions";
import { recordJump } from "./jumps";
import { isLaw, setLawOnly, useLawOnly } from "./law-only";
import { sectionAt } from "./structure";

/** The editor in front, if there is one. */
export const useEditor = create<{ view: EditorView | undefined }>(() => ({ view: undefined }));

const resting = new Map<string, { state: EditorState; scroll: StateEffect<unknown> }>();

/** Marks a change that came from the document, and so must not be sent back to it. */
const fromDocument = Annotation.define<true>();

/** Gives the function that takes the editor away again. The document must be loaded. */
export function mountEditor(parent: HTMLElement, file: string): () => void {
  const before = resting.get(file);
  let shown = before?.state.doc.toString() ?? documentOf(file)!.text;

  function publish({ transactions }: ViewUpdate): void {
    const typed = transactions.filter((transaction) => transaction.docChanged && !transaction.annotation(fromDocument));
    for (const { changes } of typed) {
      const edits: TextEdit[] = [];
      changes.iterChanges((start, end, _from, _to, inserted) => edits.push({ start, end, text: inserted.toString() }));
      shown = applyEdits(shown, edits);
    }
    if (typed.length > 0) changeText(file, shown);
  }

  const extensions = (): Extension => [extensionsFor(file), EditorView.updateListener.of(publish)];
  const reconfiguration = (): { effects: StateEffect<Extension> } => ({
    effects: StateEffect.reconfigure.of(extensions()),
  });
  const state =
    before?.state.update(reconfiguration()).state ?? EditorState.create({ doc: shown, extensions: extensions() });
  const view = new EditorView({ parent, state, scrollTo: before?.scroll });

  function follow(): void {
    const { documents, reveal } = useDocuments.getState();
    const text = documents.get(file)?.text ?? shown;
    if (text !== shown) {
      const changes = differences(shown, text);
      shown = text;
      view.dispatch({ changes, annotations: [fromDocument.of(true), isolateHistory.of("full")] });
    }
    if (reveal?.file === file) show(view, reveal);
  }

  const subscriptions = [
    useDocuments.subscribe(({ documents }, previous) => {
      const [now, then] = [documents.get(file), previous.documents.get(file)];
      if (now && then && now.readOnly !== then.readOnly) view.dispatch(reconfiguration());
      follow();
    }),
    useLawOnly.subscribe(() => {
      // The same passage stays at the top, whatever comes or goes above it.
      const { from } = view.lineBlockAtHeight(view.scrollDOM.getBoundingClientRect().top - view.documentTop);
      view.dispatch(reconfiguration(), from > 0 ? { effects: EditorView.scrollIntoView(from, { y: "start" }) } : {});
    }),
  ];
  follow();
  useEditor.setState({ view });

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    if (documentOf(file)) resting.set(file, { state: view.state, scroll: view.scrollSnapshot() });
    if (useEditor.getState().view === view) useEditor.setState({ view: undefined });
    view.destroy();
  };
}

export function forgetClosedEditors(): void {
  for (const file of resting.keys()) if (!documentOf(file)) resting.delete(file);
}

/** Changing only what differs keeps the cursor, the folds and the scroll where they are. */
function differences(before: string, after: string): { from: number; to: number; insert: string }[] {
  return diff(before, after, { scanLimit: 2000, timeout: 200 }).map(({ fromA, toA, fromB, toB }) => ({
    from: fromA,
    to: toA,
    insert: after.slice(fromB, toB),
  }));
}

function show(view: EditorView, { file, start, end, focus }: Reveal): void {
  revealed();
  const section = sectionAt(view.state, start);
  if (section && !isLaw(section) && useLawOnly.getState().isLawOnly) setLawOnly(false);
  recordJump({ file, offset: start });
  const within = (offset: number): number => Math.min(offset, view.state.doc.length);
  const selection = EditorSelection.single(within(end), within(start));
  const y = section?.kind === "heading" ? "start" : "center";
  view.dispatch({ selection, effects: EditorView.scrollIntoView(within(start), { y }), userEvent: "select.reveal" });
  if (focus) view.focus();
}
