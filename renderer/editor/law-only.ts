// The law without its code. It cannot be edited, since a selection in it may hold code that is out of sight.
import { EditorState, type Extension, type Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { create } from "zustand";
import { lastLineEnd, type Section, structure } from "./structure";

export const useLawOnly = create<{ isLawOnly: boolean }>(() => ({ isLawOnly: false }));

export function setLawOnly(isLawOnly: boolean): void {
  useLawOnly.setState({ isLawOnly });
}

export const lawOnly: Extension = [
  EditorView.decorations.compute([structure], hideCode),
  EditorView.atomicRanges.compute([structure], (state) => {
    const hidden = hideCode(state);
    return () => hidden;
  }),
  EditorState.readOnly.of(true),
  EditorView.editorAttributes.of({ class: "law-only" }),
];

export function isLaw({ kind }: Section): boolean {
  return kind === "prose" || kind === "heading" || kind === "raw";
}

const HIDDEN = Decoration.replace({ block: true });

function hideCode(state: EditorState): DecorationSet {
  const { doc } = state;
  const hidden: Range<Decoration>[] = [];
  for (const section of state.field(structure)) {
    if (isLaw(section)) continue;
    // The empty line beneath goes too, or paragraphs would stand twice as far apart where there was code.
    const isSpaced = doc.sliceString(section.end, section.end + 1) === "\n";
    hidden.push(HIDDEN.range(section.start, isSpaced ? section.end : lastLineEnd(doc, section)));
  }
  return Decoration.set(hidden);
}
