// Where the reader is in the law, for the breadcrumb and the outline. It changes with the article, not with each key.
import type { Extension } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import { create } from "zustand";
import { indexAt, structure, trailAt } from "./structure";

interface Position {
  /** The titles of the headings in force, outermost first. */
  readonly titles: readonly string[];
  /** Which heading of the file the last of them is, from 0; -1 if there is none. */
  readonly heading: number;
}

export const usePosition = create<Position>(() => ({ titles: [], heading: -1 }));

export const positionTracking: Extension = ViewPlugin.define(
  (view) => {
    const track = (): void => view.requestMeasure({ key: usePosition, read: currentOffset, write: publish });
    track();
    return { track, update: ({ docChanged, selectionSet }) => void ((docChanged || selectionSet) && track()) };
  },
  {
    eventObservers: {
      scroll() {
        this.track();
      },
    },
  },
);

/** The cursor while it is in sight, or else the top of the page. */
export function currentOffset(view: EditorView): number {
  const { head } = view.state.selection.main;
  const top = view.scrollDOM.getBoundingClientRect().top - view.documentTop;
  const line = view.lineBlockAt(head);
  const isInSight = line.bottom > top && line.top < top + view.scrollDOM.clientHeight;
  return isInSight ? head : view.lineBlockAtHeight(top + 24).from;
}

function publish(offset: number, { state }: EditorView): void {
  const titles = trailAt(state, offset).map(({ title }) => title);
  const sections = state.field(structure, false) ?? [];
  const heading = sections.slice(0, indexAt(sections, offset) + 1).filter(({ kind }) => kind === "heading").length - 1;
  const shown = usePosition.getState();
  if (heading !== shown.heading || titles.join("\n") !== shown.titles.join("\n"))
    usePosition.setState({ titles, heading });
}
