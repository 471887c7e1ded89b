// The margin: line numbers beside code, where messages point, and handles that fold an article or a block.
import { codeFolding, foldGutter, foldService } from "@codemirror/language";
import { type EditorState, type Extension } from "@codemirror/state";
import { lineNumbers } from "@codemirror/view";
import { element } from "./dom";
import { codeAt, indexAt, lastLineEnd, structure } from "./structure";
import { text } from "./text";

export const codeLineNumbers = lineNumbers({
  formatNumber(number, state) {
    // The gutter takes its width from a number past the last line.
    if (number > state.doc.lines) return String(number);
    const { from } = state.doc.line(number);
    return from < (codeAt(state, from)?.body.end ?? 0) ? String(number) : "";
  },
});

export const folding: Extension = [
  foldService.of(foldableAt),
  codeFolding({
    placeholderDOM(_, unfold) {
      const handle = element("span", "folded", "…");
      handle.title = text().unfold;
      handle.addEventListener("click", unfold);
      return handle;
    },
  }),
  foldGutter({
    markerDOM: (isOpen) =>
      Object.assign(element("span", isOpen ? "fold-handle" : "fold-handle fold-closed"), {
        title: isOpen ? text().fold : text().unfold,
      }),
  }),
];

function foldableAt(state: EditorState, lineStart: number, lineEnd: number): { from: number; to: number } | null {
  const sections = state.field(structure);
  const index = indexAt(sections, lineStart);
  const section = sections[index];
  if (!section) return null;
  let to = 0;
  if (section.kind === "heading" && section.start === lineStart) {
    const next = sections.find((other, at) => at > index && other.kind === "heading" && other.level <= section.level);
    to = next ? next.start - 1 : state.doc.length;
  } else if (section.kind === "code" && section.body.start === lineStart) {
    // A folded block keeps its first line, which says what it is about.
    to = lastLineEnd(state.doc, section.body);
  }
  return to > lineEnd ? { from: lineEnd, to } : null;
}
