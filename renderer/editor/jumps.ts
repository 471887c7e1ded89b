// The places that the drafter jumped from, for Back and Forward.
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { create } from "zustand";
import { openFile } from "../documents/store";
import { placeIn } from "./query";
import { editedFile } from "./structure";

interface Place {
  readonly file: string;
  /** Follows edits in place: no view shows it, and none should be drawn again at each key. */
  offset: number;
}

interface Jumps {
  readonly back: readonly Place[];
  readonly forward: readonly Place[];
}

const MOST_KEPT = 100;

export const useJumps = create<Jumps>(() => ({ back: [], forward: [] }));

/** Where the drafter last was. It outlasts the change of tab that a jump starts with. */
let here: Place | undefined;

export const jumpTracking: Extension = [
  EditorView.updateListener.of(({ selectionSet, docChanged, changes, state }) => {
    if (selectionSet || docChanged) markPlace(state);
    if (!docChanged) return;
    const file = state.facet(editedFile);
    const { back, forward } = useJumps.getState();
    for (const place of [...back, ...forward]) {
      if (place.file === file) place.offset = changes.mapPos(Math.min(place.offset, changes.length));
    }
  }),
  EditorView.domEventObservers({ keydown: (_, view) => markPlace(view.state) }),
];

export function markPlace(state: EditorState): void {
  here = placeIn(state);
}

/** To be called before the cursor is sent to a place. */
export function recordJump(to: Place): void {
  const from = here;
  if (!from || (from.file === to.file && from.offset === to.offset)) return;
  useJumps.setState(({ back }) => ({ back: [...back, from].slice(-MOST_KEPT), forward: [] }));
}

export function travel(direction: keyof Jumps): void {
  const jumps = useJumps.getState();
  const opposite = direction === "back" ? "forward" : "back";
  const place = jumps[direction].at(-1);
  if (!place) return;
  useJumps.setState({
    [direction]: jumps[direction].slice(0, -1),
    [opposite]: [...jumps[opposite], ...(here ? [here] : [])],
  });
  here = place;
  void openFile(place.file, { start: place.offset, end: place.offset });
}

export function forgetJumps(): void {
  here = undefined;
  useJumps.setState({ back: [], forward: [] });
}
