// Text from a word processor has its code made portable as it arrives. Its law and its comments stay as they are.
import { EditorState, Transaction } from "@codemirror/state";
import { applyEdits } from "../../core/source/diagnostic";
import { readSource } from "../../core/source/literate";
import { tokenize } from "../../core/syntax/lexer";
import { portableCode } from "../../core/syntax/portable";
import { codeAt, languageOf, sectionAt } from "./structure";

export const portablePaste = EditorState.transactionFilter.of((transaction) => {
  if (!transaction.isUserEvent("input.paste") && !transaction.isUserEvent("input.drop")) return transaction;
  const { startState } = transaction;
  const changes: { from: number; to: number; insert: string }[] = [];
  let isAltered = false;
  transaction.changes.iterChanges((from, to, _from, _to, inserted) => {
    const insert = portable(startState, from, inserted.toString());
    isAltered ||= insert !== inserted.toString();
    changes.push({ from, to, insert });
  });
  if (!isAltered) return transaction;
  const anchor = startState.changes(changes).mapPos(changes.at(-1)!.to, 1);
  return {
    changes,
    selection: { anchor },
    scrollIntoView: true,
    userEvent: transaction.annotation(Transaction.userEvent),
  };
});

/** The text is read as it will be where it lands: it may leave the block that it starts in, or bring its own. */
function portable(state: EditorState, offset: number, pasted: string): string {
  const language = languageOf(state);
  const lead = state.sliceDoc(state.doc.lineAt(offset).from, offset);
  const isCode = codeAt(state, offset) !== undefined;
  if (!isCode && ["raw", "cram"].includes(sectionAt(state, offset)?.kind ?? "")) return pasted;
  const isComment = isCode && tokenize(lead, language).at(-1)?.kind.endsWith("comment");
  const before = isCode ? `\`\`\`catala\n${isComment ? "# " : ""}` : lead;
  const after = isCode ? "\n```" : "";
  const text = before + pasted + after;
  const edits = readSource({ path: "", name: "", language, text }).file.parts.flatMap((part) =>
    part.kind === "code" ? { ...part.body, text: portableCode(text.slice(part.body.start, part.body.end)) } : [],
  );
  const mended = applyEdits(text, edits);
  return mended.slice(before.length, mended.length - after.length);
}
