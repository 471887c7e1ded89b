// Holds the list of features, so that they can use the workbench without importing each other.
import type { Feature, TabKind } from "./feature";

let installed: readonly Feature[] = [];

export function install(list: readonly Feature[]): void {
  installed = list;
  for (const feature of list) feature.start?.();
}

export function features(): readonly Feature[] {
  return installed;
}

type Lists = Omit<Required<Feature>, "commands" | "start" | "projectOpened" | "projectClosed" | "fileActions">;

/** What all the features give of one sort, in the order of the list. */
export function contributed<Sort extends keyof Lists>(sort: Sort): Lists[Sort][number][] {
  return installed.flatMap((feature): readonly Lists[Sort][number][] => feature[sort] ?? []);
}

export function tabKind(kind: string): TabKind | undefined {
  return contributed("tabKinds").find((candidate) => candidate.kind === kind);
}
