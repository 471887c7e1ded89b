// Marks, in the editor, the definitions and exceptions that no test applies.
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, WidgetType } from "@codemirror/view";
import { element } from "../editor/dom";
import { editedFile } from "../editor/structure";
import { isUntested, useCoverage } from "./store";
import { text } from "./text";

const reportChanged = StateEffect.define<null>();

const marks = StateField.define<DecorationSet>({
  create: marksIn,
  update: (known, { effects, changes, state }) =>
    effects.some((effect) => effect.is(reportChanged)) ? marksIn(state) : known.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Which report a tab shows, since it misses those that come while it is at the back. */
const shown = StateField.define<unknown[]>({
  create: inputs,
  update: (known, { effects }) => (effects.some((effect) => effect.is(reportChanged)) ? inputs() : known),
});

export const untestedMarks: Extension = [marks, shown, ViewPlugin.define(followReport)];

function followReport(view: EditorView): { destroy(): void } {
  // The change may come from an edit, in the middle of an update.
  const follow = (): void =>
    queueMicrotask(() => {
      view.scrollDOM.classList.toggle("untested-stale", useCoverage.getState().isStale);
      const known = view.state.field(shown, false);
      if (known && inputs().some((input, index) => input !== known[index]))
        view.dispatch({ effects: reportChanged.of(null) });
    });
  follow();
  return { destroy: useCoverage.subscribe(follow) };
}

function inputs(): unknown[] {
  const { report, isMarked, countsCram } = useCoverage.getState();
  return [isMarked && report, countsCram];
}

function marksIn(state: EditorState): DecorationSet {
  const { report, isMarked, countsCram } = useCoverage.getState();
  const listed = isMarked ? report?.files.find(({ file }) => file === state.facet(editedFile)) : undefined;
  const ranges = (listed?.definitions ?? [])
    .filter((definition) => isUntested(definition, countsCram))
    // An old report may speak of text that has moved.
    .filter(({ place, head }) => state.sliceDoc(place.start, place.end) === head)
    .flatMap(({ place: { end }, head, isException }) => [
      // Without the lines above, which give its label and what it is an exception to.
      HEAD.range(end - head.split("\n").at(-1)!.trimStart().length, end),
      Decoration.widget({ widget: new Tag(isException), side: 1 }).range(state.doc.lineAt(end).to),
    ]);
  return Decoration.set(ranges, true);
}

const HEAD = Decoration.mark({ class: "untested-head" });

class Tag extends WidgetType {
  constructor(private readonly isException: boolean) {
    super();
  }

  override eq(other: Tag): boolean {
    return other.isException === this.isException;
  }

  toDOM(): HTMLElement {
    return Object.assign(element("span", "untested-tag", text().untested), {
      title: this.isException ? text().exceptionHint : text().definitionHint,
    });
  }
}
