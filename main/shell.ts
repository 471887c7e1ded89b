// What the main process's capabilities share.
import type { BrowserWindow } from "electron";
import type { Locale } from "../core/report/wording/wording";
import type { Emit } from "./channels";
import type { Log } from "./log";
import type { SettingsStore } from "./settings";

export interface Shell {
  readonly window: BrowserWindow;
  readonly userData: string;
  readonly settings: SettingsStore;
  readonly log: Log;
  readonly emit: Emit;
  locale(): Locale;
}

export type Sentences = Readonly<Record<Locale, string>>;
