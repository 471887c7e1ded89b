// A mark in the editor's margin beside each test, which shows its status and runs it.
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { type BlockInfo, type EditorView, gutter, GutterMarker, ViewPlugin } from "@codemirror/view";
import type { TestItem } from "../../core/clerk/results";
import { element } from "../editor/dom";
import { editedFile, sectionAt, trailAt } from "../editor/structure";
import { compilationId, fileOfTest, PRECEDENCE, type Results, statusOf, type TestStatus } from "./results";
import { runTests, selectionOf, useTests } from "./store";
import { testLabel } from "./test-nodes";
import { text } from "./text";

interface Anchor {
  readonly offset: number;
  readonly test: TestItem;
}

const testsFound = StateEffect.define<null>();
const statusesChanged = StateEffect.define<null>();

/** In the order of the text. They move with it until the tests are next looked for. */
const anchors = StateField.define<readonly Anchor[]>({
  create: anchorsIn,
  update(known, { effects, docChanged, changes, state }) {
    if (effects.some((effect) => effect.is(testsFound))) return anchorsIn(state);
    return docChanged ? known.map(({ offset, test }) => ({ offset: changes.mapPos(offset, 1), test })) : known;
  },
});

export const testGutter: Extension = [
  anchors,
  gutter({
    class: "test-gutter",
    lineMarker: ({ state }, line) => markOf(testsOn(state, line)),
    lineMarkerChange: ({ transactions }) =>
      transactions.some(({ effects }) => effects.some((e) => e.is(testsFound) || e.is(statusesChanged))),
    domEventHandlers: {
      // The cursor stays where it is.
      mousedown: ({ state }, line) => testsOn(state, line).length > 0,
      click: ({ state }, line) => run(testsOn(state, line)),
    },
  }),
  ViewPlugin.define(followTests),
];

/** The test that the cursor is in: the last one that starts before the end of its block, or else its article's first. */
export function testsAtCursor(state: EditorState): TestItem[] {
  const all = state.field(anchors, false) ?? [];
  const { head } = state.selection.main;
  const section = sectionAt(state, head);
  const articleOf = (offset: number): number | undefined => trailAt(state, offset).at(-1)?.start;
  const above = all.findLast(({ offset }) => offset <= state.doc.lineAt(head).to);
  const below = all.find(({ offset }) => offset > head);
  const isNear = (anchor: Anchor | undefined): boolean => !!anchor && articleOf(anchor.offset) === articleOf(head);
  const isInBlock = (anchor: Anchor | undefined): boolean => !!anchor && sectionAt(state, anchor.offset) === section;
  // A cram test comes after the scope that it runs, and a scope test's name before its definitions.
  const inOrder = above?.test.kind === "cram" ? [below, above] : [above, below];
  const chosen = [above, below].find(isInBlock) ?? inOrder.find(isNear);
  return all.filter(({ offset }) => offset === chosen?.offset).map(({ test }) => test);
}

export function run(tests: readonly TestItem[]): boolean {
  if (tests.length > 0) void runTests(selectionOf(tests.map(({ id }) => id)));
  return tests.length > 0;
}

function followTests(view: EditorView): { destroy(): void } {
  // The change may come from an edit, in the middle of an update.
  const tell = (effect: typeof testsFound): void => queueMicrotask(() => view.dispatch({ effects: effect.of(null) }));
  // A tab that comes back to the front has missed what was found meanwhile.
  tell(testsFound);
  return {
    destroy: useTests.subscribe((tests, before) => {
      const hasNews = (["results", "pending", "stale"] as const).some((part) => tests[part] !== before[part]);
      const had = view.state.field(anchors, false)?.length ?? 0;
      if (tests.files !== before.files && had + anchorsIn(view.state).length > 0) tell(testsFound);
      else if (hasNews && had > 0) tell(statusesChanged);
    }),
  };
}

/** A scope test in an included file is one test for each file that includes it. */
function anchorsIn(state: EditorState): Anchor[] {
  const file = state.facet(editedFile);
  return (useTests.getState().files ?? [])
    .flatMap(({ tests }) => tests.filter(({ place }) => place.file === file && place.end <= state.doc.length))
    .map((test) => ({ offset: test.place.start, test }))
    .sort((a, b) => a.offset - b.offset);
}

/** A folded block or article is one line. */
function testsOn(state: EditorState, { from, to }: BlockInfo): TestItem[] {
  return state.field(anchors).flatMap(({ offset, test }) => (from <= offset && offset <= to ? [test] : []));
}

function markOf(tests: readonly TestItem[]): Mark | null {
  if (tests.length === 0) return null;
  const state = useTests.getState();
  const statuses = tests.map((test) => shownStatus(state, test));
  const status = PRECEDENCE.find((candidate) => statuses.includes(candidate))!;
  const hasVerdict = status === "passed" || status === "failed";
  const isStale = hasVerdict && tests.some(({ id }) => state.stale.has(fileOfTest(id)));
  const words = [status !== "not-run" && text()[status], isStale && text().outOfDate].filter(Boolean).join(", ");
  return new Mark(status, isStale, text().markTitle([...new Set(tests.map(testLabel))].join(", "), words));
}

function shownStatus(state: Results, { id, kind }: TestItem): TestStatus {
  const status = statusOf(state, id);
  return status === "not-run" && kind === "scope" ? statusOf(state, compilationId(fileOfTest(id))) : status;
}

class Mark extends GutterMarker {
  constructor(
    private readonly status: TestStatus,
    private readonly isStale: boolean,
    private readonly title: string,
  ) {
    super();
  }

  override eq(other: Mark): boolean {
    return other.title === this.title;
  }

  override toDOM(): HTMLElement {
    const mark = element("span", `gutter-test gutter-test-${this.status}${this.isStale ? " test-mark-stale" : ""}`);
    mark.title = this.title;
    return mark;
  }
}
