import type { CaseRequest } from "../../core/cases/entry";
import { openTab } from "../workbench/tabs";

/** Shows the form of a scope. With `inputs` it is a new case; without, the one last tried. */
export function openCase(request: CaseRequest): void {
  openTab("case", JSON.stringify(request));
}
