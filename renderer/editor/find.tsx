// Find and replace in the file.
import {
  closeSearchPanel,
  findNext,
  findPrevious,
  getSearchQuery,
  replaceAll,
  replaceNext,
  search,
  SearchQuery,
  setSearchQuery,
} from "@codemirror/search";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, keymap, type Panel } from "@codemirror/view";
import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Button, IconButton } from "../ui/button";
import { Checkbox } from "../ui/field";
import { common } from "../ui/text";
import { element } from "./dom";
import { text } from "./text";

export const find: Extension = [
  search({
    top: true,
    literal: true,
    createPanel,
    scrollToMatch: (range) => EditorView.scrollIntoView(range, { y: "center" }),
  }),
  keymap.of([
    { key: "F3", run: findNext, shift: findPrevious, preventDefault: true },
    { key: "Mod-g", run: findNext, shift: findPrevious, preventDefault: true },
    { key: "Escape", run: closeSearchPanel },
  ]),
];

const MOST_COUNTED = 999;
/** Counting reads the whole file, so it waits for a pause. */
const COUNT_DELAY_MILLISECONDS = 120;

function createPanel(view: EditorView): Panel {
  const dom = element("div", "find-panel");
  const root = createRoot(dom);
  let tally = "";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const draw = (): void => root.render(<FindBar view={view} query={getSearchQuery(view.state)} tally={tally} />);
  const recount = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      tally = tallyOf(view.state);
      draw();
    }, COUNT_DELAY_MILLISECONDS);
  };
  return {
    dom,
    top: true,
    mount() {
      recount();
      // A tab may be coming to the front, in the middle of React's own drawing.
      queueMicrotask(() => {
        flushSync(draw);
        if (view.hasFocus) dom.querySelector("input")?.select();
      });
    },
    update({ state, startState, docChanged, selectionSet }) {
      const isNewQuery = getSearchQuery(state) !== getSearchQuery(startState);
      if (isNewQuery) draw();
      if (isNewQuery || docChanged || selectionSet) recount();
    },
    destroy() {
      clearTimeout(timer);
      queueMicrotask(() => root.unmount());
    },
  };
}

function tallyOf(state: EditorState): string {
  const query = getSearchQuery(state);
  if (!query.valid) return "";
  const { from, to } = state.selection.main;
  const cursor = query.getCursor(state);
  let [total, current] = [0, 0];
  for (let match = cursor.next(); !match.done; match = cursor.next()) {
    if (++total > MOST_COUNTED) return text().manyMatches(MOST_COUNTED);
    if (match.value.from === from && match.value.to === to) current = total;
  }
  return current > 0 ? text().matchOf(current, total) : text().matches(total);
}

interface Props {
  readonly view: EditorView;
  readonly query: SearchQuery;
  readonly tally: string;
}

function FindBar({ view, query, tally }: Props): ReactNode {
  function change(changed: Partial<ConstructorParameters<typeof SearchQuery>[0]>): void {
    const { search, replace, caseSensitive, wholeWord } = getSearchQuery(view.state);
    const next = new SearchQuery({ search, replace, caseSensitive, wholeWord, literal: true, ...changed });
    flushSync(() => view.dispatch({ effects: setSearchQuery.of(next) }));
  }
  const onEnter =
    (run: (view: EditorView) => boolean, shifted = run) =>
    (event: KeyboardEvent) => {
      if (event.key === "Enter" && !event.nativeEvent.isComposing) (event.shiftKey ? shifted : run)(view);
    };
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") closeSearchPanel(view);
    else if (event.key === "F3") (event.shiftKey ? findPrevious : findNext)(view);
  }
  return (
    <div role="search" aria-label={text().findInFile} className="find-bar" onKeyDown={onKeyDown}>
      <input
        className="input"
        aria-label={text().find}
        placeholder={text().find}
        spellCheck={false}
        value={query.search}
        onChange={({ target }) => change({ search: target.value })}
        onKeyDown={onEnter(findNext, findPrevious)}
        // CodeMirror looks for this attribute, to focus the field of a panel that is already open.
        main-field="true"
      />
      <div className="row">
        <IconButton icon={ArrowUp} label={text().previousMatch} onPress={() => findPrevious(view)} />
        <IconButton icon={ArrowDown} label={text().nextMatch} onPress={() => findNext(view)} />
        <span role="status" className="soft spacer clip">
          {tally}
        </span>
        <Checkbox isSelected={query.caseSensitive} onChange={(caseSensitive) => change({ caseSensitive })}>
          {text().matchCase}
        </Checkbox>
        <Checkbox isSelected={query.wholeWord} onChange={(wholeWord) => change({ wholeWord })}>
          {text().wholeWord}
        </Checkbox>
        <IconButton icon={X} label={common().close} onPress={() => closeSearchPanel(view)} />
      </div>
      {!view.state.readOnly && (
        <>
          <input
            className="input"
            aria-label={text().replaceWith}
            placeholder={text().replaceWith}
            spellCheck={false}
            value={query.replace}
            onChange={({ target }) => change({ replace: target.value })}
            onKeyDown={onEnter(replaceNext)}
          />
          <div className="row">
            <Button onPress={() => replaceNext(view)}>{text().replace}</Button>
            <Button onPress={() => replaceAll(view)}>{text().replaceAll}</Button>
          </div>
        </>
      )}
    </div>
  );
}
