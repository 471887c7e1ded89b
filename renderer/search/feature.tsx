// Find and replace in the whole project.
import { Search } from "lucide-react";
import { basename } from "pathe";
import { type ReactNode, useEffect, useState } from "react";
import { create } from "zustand";
import type { SearchQuery, SearchResult } from "../../preload/data";
import { attempt, on } from "../bridge";
import { useDocuments } from "../documents/store";
import { offerUndo } from "../documents/undo";
import { useEditor } from "../editor/session";
import { ExcerptView, groupPlaces, PlaceList } from "../references/place-list";
import { Button } from "../ui/button";
import { ask } from "../ui/dialog";
import { Checkbox, Field } from "../ui/field";
import type { Feature } from "../workbench/feature";
import { showView } from "../workbench/layout";
import { text } from "./text";
import "./search.css";

const BLANK = { text: "", matchCase: false, wholeWord: false, replacement: "" };
const PAUSE_MILLISECONDS = 250;
/** Letters shown before a match, in a list as narrow as the sidebar. */
const LEAD = 14;

const useSearch = create(() => BLANK);

export const searchFeature: Feature = {
  sideViews: [{ id: "search", title: () => text().title, icon: Search, Component: SearchView }],
  commands: { "edit.findInProject": { run: searchSelection } },
  projectClosed: () => useSearch.setState(BLANK),
};

function searchSelection(): void {
  const state = useEditor.getState().view?.state;
  const selected = state?.sliceDoc(state.selection.main.from, state.selection.main.to);
  if (selected && !selected.includes("\n")) useSearch.setState({ text: selected });
  showView("search");
}

function SearchView(): ReactNode {
  const { replacement, ...query } = useSearch();
  const result = useMatches(query);
  const matches = result?.matches ?? [];
  const files = new Set(matches.map(({ place }) => place.file)).size;
  const groups = groupPlaces(matches, ({ place, before, text: match, after }) => ({
    title: place.headings.at(-1) ?? basename(place.file),
    detail: place.headings.length > 0 ? basename(place.file) : undefined,
    place,
    content: <ExcerptView before={before} match={match} after={after} lead={LEAD} />,
  }));
  return (
    <>
      <div role="search" aria-label={text().find} className="search-form stack">
        <Field
          label={text().find}
          hideLabel
          placeholder={text().find}
          inputRef={(input) => input?.setAttribute("data-main-focus", "")}
          value={query.text}
          onFocus={({ target }) => (target as HTMLInputElement).select()}
          onChange={(typed) => useSearch.setState({ text: typed })}
        />
        <div className="row">
          <Field
            label={text().replaceWith}
            hideLabel
            placeholder={text().replaceWith}
            value={replacement}
            onChange={(typed) => useSearch.setState({ replacement: typed })}
          />
          <Button isDisabled={matches.length === 0} onPress={() => void replaceAll(query, replacement)}>
            {text().replaceAll}
          </Button>
        </div>
        <div className="row">
          <Checkbox isSelected={query.matchCase} onChange={(matchCase) => useSearch.setState({ matchCase })}>
            {text().matchCase}
          </Checkbox>
          <Checkbox isSelected={query.wholeWord} onChange={(wholeWord) => useSearch.setState({ wholeWord })}>
            {text().wholeWord}
          </Checkbox>
        </div>
        <p role="status" className="soft">
          {result && (result.truncated ? text().truncated(matches.length) : text().found(matches.length, files))}
        </p>
      </div>
      {matches.length > 0 && <PlaceList label={text().results} groups={groups} />}
    </>
  );
}

/** Searches again when the query or any text changes, so that a match is always where the list says. */
function useMatches({ text: wanted, matchCase, wholeWord }: SearchQuery): SearchResult | undefined {
  const [result, setResult] = useState<SearchResult>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function searchSoon(): void {
      clearTimeout(timer);
      const own = setTimeout(async () => {
        const found =
          wanted === "" ? undefined : await attempt("project.search", { text: wanted, matchCase, wholeWord });
        if (timer === own) setResult(found);
      }, PAUSE_MILLISECONDS);
      timer = own;
    }
    searchSoon();
    const subscriptions = [
      on("files.changed", searchSoon),
      useDocuments.subscribe(({ documents }, before) => documents !== before.documents && searchSoon()),
    ];
    return () => {
      clearTimeout(timer);
      timer = undefined;
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [wanted, matchCase, wholeWord]);
  return result;
}

async function replaceAll(query: SearchQuery, replacement: string): Promise<void> {
  const isSure = await ask({
    title: text().confirmTitle,
    message: <p>{text().confirm(query.text, replacement)}</p>,
    choices: [{ answer: true, label: text().replaceAll, variant: "primary" }],
  });
  const done = isSure && (await attempt("project.replace", { ...query, replacement }));
  if (done) offerUndo(text().replaced(done.count), { change: done.change });
}
