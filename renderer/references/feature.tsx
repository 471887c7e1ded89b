// The panel that lists a name's definitions or uses by article.
import { Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { commandTitle, runCommand } from "../workbench/commands";
import type { Feature } from "../workbench/feature";
import { ExcerptView, groupPlaces, PlaceList } from "./place-list";
import { useReferences } from "./store";
import { text } from "./text";

export const referencesFeature: Feature = {
  panels: [{ id: "references", title: () => text().title, icon: Waypoints, Component: ReferencesPanel }],
  projectClosed: () => useReferences.setState({ places: undefined }),
};

function ReferencesPanel(): ReactNode {
  const { sort, places } = useReferences();
  if (!places) {
    const buttons = (["go.definitions", "go.uses"] as const).map((id) => (
      <Button key={id} onPress={() => runCommand(id)}>
        {commandTitle(id)}
      </Button>
    ));
    return (
      <EmptyState title={text().empty} action={buttons}>
        {text().emptyNext}
      </EmptyState>
    );
  }
  const { name, locations } = places;
  const summary = locations.length > 0 ? text()[sort](name, locations.length) : text()[`no${sort}`](name);
  const groups = groupPlaces(locations, (place) => ({
    title: place.headings.at(-1) ?? place.file,
    detail: place.headings.length > 0 ? place.file : undefined,
    place,
    excerpt: place.excerpt,
    content: (
      <code className="spacer">
        <ExcerptView {...place.excerpt} />
      </code>
    ),
  }));
  return (
    <>
      <p role="status" className="place-summary soft">
        <Sentence text={summary} />
      </p>
      <PlaceList key={sort + name} label={summary.replaceAll("`", "")} groups={groups} />
    </>
  );
}
