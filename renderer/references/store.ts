// The definitions or uses that were last asked for.
import { create } from "zustand";
import type { Places } from "../../core/editor/navigation";
import { showView } from "../workbench/layout";

interface References {
  readonly sort: "definitions" | "uses";
  readonly places: Places | undefined;
}

export const useReferences = create<References>(() => ({ sort: "uses", places: undefined }));

export function showPlaces(sort: References["sort"], places: Places): void {
  useReferences.setState({ sort, places });
  showView("references", { focus: places.locations.length > 0 });
}
