// What keys do in code. In prose they do what they do in any text.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { indentLess, indentMore } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { type Command, type EditorView, keymap } from "@codemirror/view";
import { codeAt, isOpen, sectionAt } from "./structure";

const IN_CODE = [{ commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{"] }, wordChars: "'" }];
const IN_PROSE = [{ closeBrackets: { brackets: [] } }];

export const typing: Extension = [
  EditorState.languageData.of((state, offset) => (codeAt(state, offset) ? IN_CODE : IN_PROSE)),
  indentUnit.of("  "),
  closeBrackets(),
  keymap.of([
    ...closeBracketsKeymap,
    { key: "Enter", run: closeFence },
    { key: "Tab", run: inCode(indentMore), shift: inCode(indentLess) },
  ]),
];

function inCode(command: Command): Command {
  return (view) => codeAt(view.state, view.state.selection.main.head) !== undefined && command(view);
}

/** Enter after an opening fence gives the block its closing one. */
function closeFence(view: EditorView): boolean {
  const { state } = view;
  const { head, empty } = state.selection.main;
  const line = state.doc.lineAt(head);
  const section = sectionAt(state, line.from);
  const isNewBlock = section?.kind === "code" && section.start === line.from && isOpen(section);
  if (state.readOnly || !empty || head < line.to || !isNewBlock || section.body.start < section.body.end) return false;
  view.dispatch({ changes: { from: head, insert: "\n\n```" }, selection: { anchor: head + 1 }, userEvent: "input" });
  return true;
}
