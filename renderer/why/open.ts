import type { CaseRequest } from "../../core/cases/entry";
import { openTab } from "../workbench/tabs";

/** Explains a run of a scope: its results, or the conflict or missing rule that ended it. */
export function openWhy(request: CaseRequest): void {
  openTab("why", JSON.stringify(request));
}
