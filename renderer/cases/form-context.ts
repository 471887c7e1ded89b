import { createContext, useContext } from "react";
import type { FieldPath } from "../../core/cases/read-form";
import type { Language } from "../../core/source/language";
import type { Change } from "./entries";

/** What every field of a form needs. It stays the same object while the form is filled in. */
export interface Filling {
  readonly language: Language;
  readonly change: (path: FieldPath, change: Change) => void;
}

export const FillingContext = createContext<Filling | undefined>(undefined);

export function useFilling(): Filling {
  return useContext(FillingContext)!;
}

/** Unfolds whatever hides a field, and puts the cursor in it. */
export function focusField(path: FieldPath): void {
  const field = [...document.querySelectorAll<HTMLElement>(".case-form [data-path]")].find(
    ({ dataset }) => dataset.path === JSON.stringify(path),
  );
  for (let fold = field?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  field?.querySelector<HTMLElement>("input, button")?.focus({ preventScroll: true });
  field?.scrollIntoView({ block: "center" });
}
