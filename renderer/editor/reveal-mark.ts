// Marks the place that a list or a link led to. The selection alone does not show while the keyboard is elsewhere.
import { StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

const MARK = Decoration.mark({ class: "revealed" });

export const revealMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    if (!transaction.docChanged && !transaction.selection) return marks;
    const { from, to } = transaction.newSelection.main;
    return transaction.isUserEvent("select.reveal") && from < to
      ? Decoration.set(MARK.range(from, to))
      : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
