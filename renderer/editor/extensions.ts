// All that makes up the editor of one file.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { foldKeymap } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import {
  dropCursor,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type Rect,
  tooltips,
} from "@codemirror/view";
import { languageOfPath } from "../../core/source/language";
import { documentOf } from "../documents/store";
import { contributed } from "../workbench/registry";
import { completion } from "./completion";
import { cramFolding } from "./cram";
import { diagnostics } from "./diagnostics";
import { find } from "./find";
import { codeLineNumbers, folding } from "./gutters";
import { hover } from "./hover";
import { jumpTracking } from "./jumps";
import { lawOnly, useLawOnly } from "./law-only";
import { pointer } from "./pointer";
import { positionTracking } from "./position";
import { revealMark } from "./reveal-mark";
import { editedFile, structure } from "./structure";
import { phrases, text } from "./text";
import { typesetting } from "./typesetting";
import { typing } from "./typing";

/** These are the window's own shortcuts, or would surprise someone who comes from a word processor. */
const UNBOUND: readonly (string | undefined)[] = [
  "Alt-ArrowLeft",
  "Alt-ArrowRight",
  "Mod-i",
  "Alt-l",
  "Mod-Alt-ArrowUp",
  "Mod-Alt-ArrowDown",
];

export function extensionsFor(file: string): Extension {
  const isCatala = languageOfPath(file) !== undefined;
  const isLibrary = file.startsWith("libcatala/");
  return [
    editedFile.of(file),
    // With any other line end taken for a character, offsets here are those of the core.
    EditorState.lineSeparator.of("\n"),
    EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\r\n?/g, "\n")),
    documentOf(file)?.readOnly ? EditorState.readOnly.of(true) : [],
    EditorState.allowMultipleSelections.of(true),
    EditorView.clickAddsSelectionRange.of(() => false),
    EditorState.phrases.of(phrases()),
    EditorView.contentAttributes.of({ "aria-label": text().editorOf(file), tabindex: "0" }),
    EditorView.lineWrapping,
    EditorView.scrollMargins.of(() => ({ top: 12, bottom: 48 })),
    tooltips({ tooltipSpace }),
    history(),
    dropCursor(),
    highlightSpecialChars(),
    find,
    jumpTracking,
    positionTracking,
    revealMark,
    pointer,
    isCatala ? catala(isLibrary) : [lineNumbers(), EditorView.editorAttributes.of({ class: "plain-text" })],
    file === "clerk.toml" ? diagnostics : [],
    keymap.of([...defaultKeymap.filter(({ key }) => !UNBOUND.includes(key)), ...historyKeymap, ...foldKeymap]),
  ];
}

function tooltipSpace(view: EditorView): Rect {
  const { top, bottom, left, right } = view.dom.getBoundingClientRect();
  return { top: top + 4, bottom: bottom - 4, left: left + 12, right: right - 16 };
}

function catala(isLibrary: boolean): Extension {
  if (useLawOnly.getState().isLawOnly) return [structure, typesetting, folding, lawOnly];
  const reading = [structure, typesetting, codeLineNumbers, cramFolding];
  if (isLibrary) return [reading, folding];
  return [
    reading,
    diagnostics,
    contributed("editorExtensions"),
    folding,
    completion,
    hover,
    typing,
    placeholder(text().emptyFile),
  ];
}
