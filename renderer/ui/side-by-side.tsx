// Two texts next to each other, with the words that differ marked.
import { MergeView } from "@codemirror/merge";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { useEffect, useRef, type ReactNode } from "react";
import { changedWords } from "./changed-words";
import { catalogue } from "./locale";
import "./side-by-side.css";

export interface Side {
  readonly title: string;
  readonly text: string;
}

interface Props {
  readonly left: Side;
  readonly right: Side;
  readonly numbered?: boolean;
  /** More for both sides, such as marks. Keep its identity from one drawing to the next. */
  readonly extension?: Extension;
}

const phrases = catalogue({ "$ unchanged lines": "$ unchanged lines" }, { "$ unchanged lines": "$ lignes inchangées" });

/** Spaces that look like plain ones, which would make a difference impossible to see. */
const LOOK_ALIKE_SPACES = /[\u00a0\u2007\u2009\u202f]/;

export function SideBySide({ left, right, numbered, extension }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const side = (title: string, text: string): { doc: string; extensions: Extension } => ({
      doc: text,
      extensions: [
        EditorState.readOnly.of(true),
        EditorState.phrases.of(phrases()),
        EditorView.contentAttributes.of({ "aria-label": title, tabindex: "0" }),
        EditorView.editable.of(false),
        EditorView.lineWrapping,
        numbered ? lineNumbers() : highlightSpecialChars({ addSpecialChars: LOOK_ALIKE_SPACES }),
        extension ?? [],
      ],
    });
    const view = new MergeView({
      a: side(left.title, left.text),
      b: side(right.title, right.text),
      parent: parent.current!,
      collapseUnchanged: { margin: 6, minSize: 12 },
      diffConfig: { override: changedWords },
    });
    return () => view.destroy();
  }, [left.title, left.text, right.title, right.text, numbered, extension]);
  return (
    <div className="side-by-side">
      <div className="side-by-side-titles">
        <span>{left.title}</span>
        <span>{right.title}</span>
      </div>
      <div ref={parent} className="side-by-side-texts" />
    </div>
  );
}
