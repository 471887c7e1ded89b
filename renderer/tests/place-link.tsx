import type { ReactNode } from "react";
import type { Place } from "../../core/clerk/results";
import { openFile } from "../documents/store";
import { Button } from "../ui/button";
import { text } from "./text";

/** Names a place by its article, then by its file and line, and leads to it. */
export function PlaceLink({ place }: { readonly place: Place }): ReactNode {
  const article = place.headings.at(-1);
  return (
    <Button variant="link" onPress={() => void openFile(place.file, place)}>
      {article && `${article} · `}
      {text().line(place.file, place.line)}
    </Button>
  );
}
