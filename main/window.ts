// The app's one window: where it was last time, and back on its feet if its process dies.
import path from "node:path";
import { BrowserWindow, type Rectangle, screen } from "electron";
import { applyAppearance } from "./appearance";
import { ICON } from "./identity";
import { APP_ORIGIN } from "./protocol";
import { LOCKED_DOWN } from "./security";
import type { SettingsStore } from "./settings";
import type { Logger } from "./stored";

/** A page that dies again this soon would only die once more. */
const CRASH_LOOP_MILLISECONDS = 2000;

export function createWindow(settings: SettingsStore, log: Logger): BrowserWindow {
  const last = settings.current.window;
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    ...(last && isOnScreen(last.bounds)
      ? last.bounds
      : { width: Math.min(1360, width), height: Math.min(880, height) }),
    minWidth: 760,
    minHeight: 480,
    title: "Greffe",
    icon: ICON,
    webPreferences: { ...LOCKED_DOWN, preload: path.join(__dirname, "preload.js"), zoomFactor: settings.current.zoom },
  });
  if (last?.isMaximized) window.maximize();
  applyAppearance(window, settings);

  window.on("close", () =>
    settings.update({ window: { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() } }),
  );
  // Chromium keeps a zoom of its own for each origin, and restores it on loading.
  window.webContents.on("dom-ready", () => applyAppearance(window, settings));

  let lastCrash = -Infinity;
  window.webContents.on("render-process-gone", (_, { reason }) => {
    log(`The window's process ended: ${reason}`);
    if (reason === "clean-exit" || Date.now() - lastCrash < CRASH_LOOP_MILLISECONDS) return;
    lastCrash = Date.now();
    window.webContents.reload();
  });
  window.loadURL(`${APP_ORIGIN}/index.html`).catch(log);
  return window;
}

/** The screen that it was on may have been unplugged. */
function isOnScreen(bounds: Rectangle): boolean {
  const area = screen.getDisplayMatching(bounds).workArea;
  const overlaps = (start: number, size: number, from: number, extent: number): boolean =>
    start + size > from + 100 && start < from + extent - 100;
  return overlaps(bounds.x, bounds.width, area.x, area.width) && overlaps(bounds.y, bounds.height, area.y, area.height);
}
