// Follows the main process as it opens and closes projects.
import { languageOfPath } from "../../core/source/language";
import type { AppState, Entry, Project } from "../../preload/data";
import { openFile } from "../documents/store";
import { clearToasts } from "../ui/toast";
import { features } from "../workbench/registry";
import { keepSession, restoreSession } from "../workbench/session";
import { openTab } from "../workbench/tabs";
import { attempt } from "../bridge";
import { useApp, useEntries } from "./store";

let stopKeepingSession: (() => void) | undefined;
let latest: Project | null = null;

export async function changeProject({ project, recent }: Pick<AppState, "project" | "recent">): Promise<void> {
  const before = latest;
  latest = project;
  stopKeepingSession?.();
  if (before) {
    for (const feature of features()) feature.projectClosed?.();
    clearToasts();
  }
  useApp.setState(project ? { recent } : { project, recent });
  useEntries.setState({ entries: undefined });
  if (!project) return;

  const entries = (await attempt("files.list", {})) ?? [];
  if (latest !== project) return;
  const files = new Set(entries.map((entry) => entry.file));
  const restored = restoreSession(project, (file) => files.has(file));
  useEntries.setState({ entries });
  useApp.setState({ project });
  stopKeepingSession = keepSession();
  for (const file of project.unsaved) openTab("file", file);
  const first = project.initialFile ?? (restored || project.unsaved.length > 0 ? undefined : firstLaw(entries));
  if (first) void openFile(first);
  for (const feature of features()) void feature.projectOpened?.();
}

/** What to read first in a project never opened before: law rather than tests, nearest the top. */
function firstLaw(entries: readonly Entry[]): string | undefined {
  const rank = (file: string): number => file.split("/").length + (/test/i.test(file) ? 100 : 0);
  const sources = entries.filter(({ file, kind }) => kind === "file" && languageOfPath(file)).map(({ file }) => file);
  return sources.toSorted((a, b) => rank(a) - rank(b))[0];
}
