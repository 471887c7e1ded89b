// A cram test shows as one line with its status, until the cursor enters it or it is clicked.
import { type EditorState, type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, WidgetType } from "@codemirror/view";
import { type Results, statusOf, type TestStatus } from "../tests/results";
import { useTests } from "../tests/store";
import { element } from "./dom";
import { editedFile, isOpen, lastLineEnd, type Section, structure } from "./structure";
import { text } from "./text";

const statusesChanged = StateEffect.define<null>();

const folded = StateField.define<DecorationSet>({
  create: fold,
  update(decorations, { docChanged, selection, reconfigured, effects, state }) {
    const isStale = docChanged || selection || reconfigured || effects.some((effect) => effect.is(statusesChanged));
    return isStale ? fold(state) : decorations;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const cramFolding: Extension = [
  folded,
  ViewPlugin.define((view) => ({
    destroy: useTests.subscribe((tests, before) => {
      const file = view.state.facet(editedFile);
      if (String(statusesOf(tests, file)) === String(statusesOf(before, file))) return;
      // The change may come from an edit, in the middle of an update.
      queueMicrotask(() => view.dispatch({ effects: statusesChanged.of(null) }));
    }),
  })),
];

export function isFoldedCram({ doc, selection }: EditorState, section: Section): boolean {
  if (section.kind !== "cram" || isOpen(section) || section.body.start === section.body.end) return false;
  const { head, anchor } = selection.main;
  return [head, anchor].every((at) => at < section.start || at > lastLineEnd(doc, section));
}

function fold(state: EditorState): DecorationSet {
  const statuses = statusesOf(useTests.getState(), state.facet(editedFile));
  const blocks = state.field(structure).filter(({ kind }) => kind === "cram");
  const decorations = blocks.flatMap((block, index): Range<Decoration>[] => {
    if (!isFoldedCram(state, block)) return [];
    const end = lastLineEnd(state.doc, block);
    const command = state.doc.lineAt(block.body.start);
    const status = statuses[index] ?? (command.to + 1 >= block.body.end ? "unrecorded" : "not-run");
    const widget = new Summary(command.text.replace(/^\$\s*catala\s*/, ""), status, text()[status]);
    return [Decoration.replace({ widget }).range(block.start, end)];
  });
  return Decoration.set(decorations, true);
}

/** In the order of the file's blocks. A test that has not run has none. */
function statusesOf(tests: Results, file: string): (Exclude<TestStatus, "not-run"> | "outdated" | undefined)[] {
  const blocks = tests.files?.find((each) => each.file === file)?.tests.filter(({ kind }) => kind === "cram") ?? [];
  return blocks.map(({ id }) => {
    const status = statusOf(tests, id);
    if (status === "not-run") return undefined;
    return status !== "running" && tests.stale.has(file) ? "outdated" : status;
  });
}

class Summary extends WidgetType {
  constructor(
    private readonly command: string,
    private readonly status: string,
    private readonly word: string,
  ) {
    super();
  }

  override eq(other: Summary): boolean {
    return other.command === this.command && other.word === this.word;
  }

  toDOM(view: EditorView): HTMLElement {
    const summary = element(
      "span",
      "cram-summary",
      element("span", "cram-title", text().recordedOutput),
      element("code", "clip", this.command),
      element("span", `cram-status cram-${this.status}`, this.word),
    );
    summary.addEventListener("mousedown", (event) => {
      event.preventDefault();
      const { doc } = view.state;
      view.dispatch({ selection: { anchor: doc.line(doc.lineAt(view.posAtDOM(summary)).number + 1).to } });
      view.focus();
    });
    return summary;
  }
}
