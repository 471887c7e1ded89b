// Counts the changes to the law and to clerk.toml, typed or on disk, so that a view can tell that it is out of date.
import { create } from "zustand";
import { languageOfPath } from "../../core/source/language";
import { on } from "../bridge";
import { documentOf, useDocuments } from "./store";

export const useRevision = create<{ revision: number }>(() => ({ revision: 0 }));

export function trackRevisions(): void {
  const next = (): void => useRevision.setState(({ revision }) => ({ revision: revision + 1 }));
  // An open document tells of its own changes, so saving it is not one.
  on("files.changed", ({ files }) => files.some((file) => isLaw(file) && !documentOf(file)) && next());
  on("files.moved", next);
  useDocuments.subscribe(({ documents }, before) => {
    const isChanged = [...before.documents.values()].some(({ file, text, savedText, missing }) => {
      const now = documents.get(file);
      return isLaw(file) && ((now?.text ?? savedText) !== text || (now?.missing ?? missing) !== missing);
    });
    if (isChanged) next();
  });
}

function isLaw(file: string): boolean {
  return languageOfPath(file) !== undefined || file === "clerk.toml";
}
