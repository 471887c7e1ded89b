// In the editor, "Try it" stands beside the declaration of each scope that has inputs.
import type { EditorState } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";
import { tokenize } from "../../core/syntax/lexer";
import { terminalOf } from "../../core/syntax/token";
import { element } from "../editor/dom";
import { codeAt, editedFile, languageOf, type Section, sectionsIn } from "../editor/structure";
import { openCase } from "./open";
import { text } from "./text";

interface ScopeInText {
  readonly name: string;
  /** Of its declaration, or of a block of its definitions. */
  readonly start: number;
  readonly hasInputs: boolean;
}

export const tryButtons = ViewPlugin.fromClass(
  class {
    decorations: DecorationSet;

    constructor(view: EditorView) {
      this.decorations = buttonsIn(view);
    }

    update({ docChanged, viewportChanged, view }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.decorations = buttonsIn(view);
    }
  },
  { decorations: (plugin) => plugin.decorations },
);

/** The scope that is declared or defined at a place, the cursor's by default. */
export function scopeAt(state: EditorState, offset = state.selection.main.head): string | undefined {
  const section = codeAt(state, offset);
  const end = state.doc.lineAt(offset).to;
  return section && scopesIn(state, section).findLast(({ start }) => start <= end)?.name;
}

function buttonsIn({ state, viewport }: EditorView): DecorationSet {
  const blocks = sectionsIn(state, viewport.from, viewport.to).filter(({ kind }) => kind === "code");
  const buttons = blocks
    .flatMap((block) => scopesIn(state, block))
    .filter(({ hasInputs }) => hasInputs)
    .map(({ name, start }) =>
      Decoration.widget({ widget: new TryButton(name), side: 1 }).range(state.doc.lineAt(start).to),
    );
  return Decoration.set(buttons, true);
}

function scopesIn(state: EditorState, { body }: Section): ScopeInText[] {
  const words = tokenize(state.sliceDoc(body.start, body.end), languageOf(state));
  const terminals = words.map(terminalOf);
  // A subscope is declared as `name scope Other`, with no colon or condition after it.
  const heads = words.flatMap((_, at) =>
    terminals[at] === "scope" &&
    terminals[at + 1] === "<capitalized>" &&
    [":", "under condition"].includes(terminals[at + 2] ?? "")
      ? [at]
      : [],
  );
  return heads.map((at, index) => ({
    name: words[at + 1]!.text,
    start: body.start + words[at]!.start,
    hasInputs: terminals.slice(at, heads[index + 1]).some((word) => word === "input" || word === "context"),
  }));
}

class TryButton extends WidgetType {
  constructor(private readonly scope: string) {
    super();
  }

  override eq({ scope }: TryButton): boolean {
    return scope === this.scope;
  }

  /** Its label is drawn by a style, so that it is never selected or copied with the code. */
  toDOM(view: EditorView): HTMLElement {
    const button = element("button", "try-scope");
    button.dataset.label = text().tryIt;
    button.tabIndex = -1;
    button.setAttribute("aria-label", text().tryScope(this.scope));
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => openCase({ file: view.state.facet(editedFile), scope: this.scope }));
    return button;
  }
}
