// The list of what can be written at the cursor.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  selectedCompletion,
  snippet,
} from "@codemirror/autocomplete";
import { indentRange } from "@codemirror/language";
import { type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Option } from "../../core/editor/completion/option";
import type { Snippet } from "../../core/editor/snippet";
import { core } from "../bridge";
import { element, sentence } from "./dom";
import { placeIn } from "./query";
import { snippetTemplate } from "./snippets";
import { codeAt, sectionAt } from "./structure";

export const completion: Extension = [
  Prec.highest(
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      { key: "Enter", run: dismissIfWritten },
    ]),
  ),
  autocompletion({
    override: [complete],
    activateOnTypingDelay: 60,
    maxRenderedOptions: 50,
    activateOnCompletion: ({ type }) => type === "snippet",
  }),
];

const NAME = /^[\p{L}\d_']*$/u;

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const line = state.doc.lineAt(pos);
  const isCode = codeAt(state, pos) !== undefined;
  if (!isCode && sectionAt(state, pos)?.kind !== "cram" && !line.text.startsWith(">")) return null;
  const reply = await core("editor.complete", placeIn(state, pos)).reply;
  if (!reply.ok || !reply.value) return null;
  const { start, options, isNarrow } = reply.value;
  // On a new line, Enter must make another one and not accept a suggestion.
  const isInvited = isNarrow && state.sliceDoc(line.from, pos).trim() !== "";
  if (start === pos && !explicit && !isInvited) return null;
  return { from: start, options: options.map(completionOf), validFor: isCode ? isSameWord(start < pos) : /^\S*$/ };
}

/** Once a word that opened a list is rubbed out, the list goes too. */
function isSameWord(wasBegun: boolean): (typed: string) => boolean {
  return (typed) => NAME.test(typed) && (typed === "" ? !wasBegun : /^\p{L}/u.test(typed));
}

function completionOf({ label, kind, detail, doc, snippet: pieces, priority = 0 }: Option): Completion {
  return {
    label,
    type: kind,
    detail,
    boost: Math.max(-99, priority),
    apply: pieces && applySnippet(pieces),
    info: doc ? () => element("div", "", ...sentence(doc)) : undefined,
  };
}

/** A declaration begun on an indented line moves back to the margin, with all its lines. */
function applySnippet(pieces: Snippet): Completion["apply"] {
  return (view, completion, from, to) => {
    const rest = view.state.doc.length - to;
    snippet(snippetTemplate(pieces))(view, completion, from, to);
    const { state } = view;
    const last = state.doc.lineAt(state.doc.length - rest);
    // An empty line would lose the indentation that its blank stands at.
    if (last.from <= from || last.text.trim() === "") return;
    const changes = indentRange(state, state.doc.lineAt(from).from, last.to);
    if (!changes.empty) view.dispatch({ changes });
  };
}

/** Someone who has typed a whole word and presses Enter wants a new line. */
function dismissIfWritten(view: EditorView): boolean {
  const label = selectedCompletion(view.state)?.label;
  const { head } = view.state.selection.main;
  if (label && view.state.sliceDoc(Math.max(0, head - label.length), head) === label) closeCompletion(view);
  return false;
}
