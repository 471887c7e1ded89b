// The open project, the list of its files, and the user's settings, as the main process last gave them.
import { create } from "zustand";
import type { AppState, Entry } from "../../preload/data";
import { attempt, call } from "../bridge";

/** The window is first drawn once this holds the answer of `app.state`. */
export const useApp = create<AppState>(() => ({
  version: "",
  platform: "linux",
  settings: { language: "system", theme: "system", zoom: 1, preferences: {} },
  locale: "en",
  project: null,
  recent: [],
}));

/** Undefined until the project's files have been listed. */
export const useEntries = create<{ entries: readonly Entry[] | undefined }>(() => ({ entries: undefined }));

export async function listEntries(): Promise<readonly Entry[]> {
  const root = useApp.getState().project?.root;
  const entries = (await attempt("files.list", {})) ?? [];
  if (useApp.getState().project?.root === root) useEntries.setState({ entries });
  return entries;
}

type Preference = string | number | boolean;

/** Something that the user chose, kept across projects and starts. */
export function preference(name: string, state: AppState = useApp.getState()): Preference | undefined {
  return state.settings.preferences[name];
}

export function setPreference(name: string, value: Preference): void {
  useApp.setState(({ settings }) => ({
    settings: { ...settings, preferences: { ...settings.preferences, [name]: value } },
  }));
  void call("settings.update", { preferences: { [name]: value } });
}
