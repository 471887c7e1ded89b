// How the system names and pictures the app.
import path from "node:path";
import { app } from "electron";

export const ASSETS = path.join(__dirname, "..", "assets");
export const ICON = path.join(ASSETS, "icons", "icon.png");
export const LICENCES = path.join(__dirname, "third-party-licences.txt");

/** The `appId` of electron-builder.yml. */
export const APP_ID = "org.greffe.Greffe";

export function introduceApp(): void {
  // The installer's shortcut has it, and the taskbar would otherwise show the window apart from a pinned Greffe.
  if (process.platform === "win32" && app.isPackaged) app.setAppUserModelId(APP_ID);
  // Linux shows only what is set here.
  app.setAboutPanelOptions({
    applicationName: "Greffe",
    applicationVersion: app.getVersion(),
    copyright: "Copyright the Greffe authors. Apache License 2.0.",
    iconPath: ICON,
  });
}
