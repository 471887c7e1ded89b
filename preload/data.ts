// The plain data that the channels of contract.ts carry.
import type { Place } from "../core/clerk/results";
import type { Locale } from "../core/report/wording/wording";

export interface AppState {
  readonly version: string;
  readonly platform: "windows" | "mac" | "linux";
  readonly settings: Settings;
  /** `settings.language`, with `system` resolved. */
  readonly locale: Locale;
  /** The one named at launch, or else the last one. */
  readonly project: Project | null;
  readonly recent: readonly RecentProject[];
}

export interface Settings {
  readonly language: "system" | Locale;
  readonly theme: "system" | "light" | "dark";
  /** 1 is the normal size; from 0.5 to 3. */
  readonly zoom: number;
  /** The window's own preferences, by name. An update is merged into them. */
  readonly preferences: Readonly<Record<string, string | number | boolean>>;
}

export interface RecentProject {
  /** Absolute, as the system writes it. */
  readonly root: string;
  readonly name: string;
}

export interface Project extends RecentProject {
  readonly trusted: boolean;
  /** What `session.save` last gave for this project, or null. */
  readonly session: unknown;
  /** The file to show first: the one that the user opened, or a new project's law. */
  readonly initialFile: string | null;
  /** Files with unsaved text, such as text recovered after a crash. Open a tab for each. */
  readonly unsaved: readonly string[];
}

export interface Entry {
  readonly file: string;
  readonly kind: "file" | "directory";
}

export interface Document {
  readonly file: string;
  readonly text: string;
  /** What the disk held when the editing began. The document is unsaved when `text` differs from it. */
  readonly savedText: string;
  /** Goes up each time the main process replaces `text`. */
  readonly revision: number;
  /** What the disk holds, if it changed under unsaved text. Show both, then call `documents.resolve`. */
  readonly conflict: string | null;
  /** The file is gone from the disk. Saving brings it back. */
  readonly missing: boolean;
  readonly readOnly: boolean;
}

/** Names a change to files, for `documents.undo`. */
export interface Change {
  readonly change: number;
}

export interface Version {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  /** What made this version. `found`: it was on disk before we wrote. `discarded`: unsaved text that was given up. */
  readonly reason: "found" | "save" | "accept" | "rename" | "edit" | "restore" | "discarded";
}

export interface SearchQuery {
  readonly text: string;
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
}

export interface SearchResult {
  readonly matches: readonly SearchMatch[];
  /** There are more than those given. */
  readonly truncated: boolean;
}

/** `before`, `text` and `after` are the match in its line, cut short. */
export interface SearchMatch {
  readonly place: Place;
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

/** The keys of clerk.toml that the settings page edits. The others are left as they are. */
export interface ProjectSettings {
  readonly includeDirectories: readonly string[];
  readonly buildDirectory: string;
  readonly targetDirectory: string;
  readonly targets: readonly TargetSettings[];
}

export interface TargetSettings {
  /** Its name when it was read, so that a renamed target keeps its comments and other keys. Absent from a new one. */
  readonly formerName?: string | undefined;
  readonly name: string;
  readonly modules: readonly string[];
  readonly tests: readonly string[];
  readonly backends: readonly string[];
}

export type MenuChoice = { readonly id: string; readonly label: string; readonly enabled?: boolean } | "separator";

export interface Notice {
  readonly severity: "information" | "error";
  readonly message: string;
}
