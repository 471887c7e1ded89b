// What keys do in code. In prose they do what they do in any text.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { indentLess, indentMore } from "@codemirror/commands";
import { type IndentContext, indentOnInput, indentService, indentUnit } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { type Command, type EditorView, keymap } from "@codemirror/view";
import { indentationAt } from "../../core/editor/format-indentation";
import type { Language } from "../../core/source/language";
import { type Keyword, keyword } from "../../core/syntax/keywords";
import { portablePaste } from "./paste";
import { codeAt, isOpen, languageOf, sectionAt } from "./structure";

/** A line that turns out to start with one of these may belong further left or right. */
const LEADING: readonly Keyword[] = [
  "declaration",
  "scope",
  "definition",
  "rule",
  "label",
  "exception",
  "assertion",
  "under condition",
  "consequence",
  "equals",
  "then",
  "else",
  "in",
];

const IN_CODE = { en: codeSettings("en"), fr: codeSettings("fr"), pl: codeSettings("pl") };
const IN_PROSE = [{ closeBrackets: { brackets: [] } }];

export const typing: Extension = [
  EditorState.languageData.of((state, offset) => (codeAt(state, offset) ? IN_CODE[languageOf(state)] : IN_PROSE)),
  indentUnit.of("  "),
  indentService.of(indentation),
  indentOnInput(),
  portablePaste,
  closeBrackets(),
  keymap.of([
    ...closeBracketsKeymap,
    { key: "Enter", run: closeFence },
    { key: "Tab", run: inCode(indentMore), shift: inCode(indentLess) },
  ]),
];

function codeSettings(language: Language): Record<string, unknown>[] {
  const words = LEADING.map((word) => `${keyword(language, word)} `);
  const indentOnInput = new RegExp(`^\\s*(?:[)\\]}]|--|${words.join("|")})$`);
  return [
    { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{"] }, wordChars: "'", indentOnInput },
  ];
}

/** Outside code, a new line keeps the indentation of the one above. */
function indentation(context: IndentContext, offset: number): number | null {
  const { state, simulatedBreak } = context;
  const block = codeAt(state, offset);
  if (!block) return null;
  const [above, below] = [state.sliceDoc(block.body.start, offset), state.sliceDoc(offset, block.body.end)];
  const lineEnd = simulatedBreak === offset ? "\n" : "";
  // Between two brackets, the closing one goes down a further line.
  const gap = lineEnd && context.textAfterPos(offset) === "" && !below.startsWith("\n") ? "\n" : "";
  return indentationAt(above + lineEnd + gap + below, above.length + lineEnd.length, languageOf(state));
}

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
