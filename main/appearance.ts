// The language, theme and zoom: what the settings mean on this system, and their effect on the window.
import { app, type BrowserWindow, nativeTheme } from "electron";
import type { Locale } from "../core/report/wording/wording";
import type { Settings } from "../preload/data";
import type { SettingsStore } from "./settings";

export function localeOf(settings: SettingsStore): Locale {
  const { language } = settings.current;
  if (language !== "system") return language;
  const wanted = app.commandLine.hasSwitch("lang") ? [app.commandLine.getSwitchValue("lang")] : [];
  const known = [...wanted, ...app.getPreferredSystemLanguages()].map((tag) => tag.slice(0, 2).toLowerCase());
  return known.find((code) => code === "en" || code === "fr") ?? "en";
}

export function visibleSettings(settings: SettingsStore): Settings {
  const { language, theme, zoom, preferences } = settings.current;
  return { language, theme, zoom, preferences };
}

export function applyAppearance(window: BrowserWindow, settings: SettingsStore): void {
  nativeTheme.themeSource = settings.current.theme;
  window.setBackgroundColor(nativeTheme.shouldUseDarkColors ? "#1b1c1f" : "#fbfaf8");
  window.webContents.setZoomFactor(settings.current.zoom);
}
