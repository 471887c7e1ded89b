// The commands that the main process carries out. The others go to the window.
import { app as electron, shell } from "electron";
import type { CommandId } from "../preload/commands";
import { chooseFile, chooseFolder } from "./dialogs";
import type { App } from "./handlers/handler";
import { LICENCES } from "./identity";
import { offerOutsideCommands } from "./outside-commands/outside-commands";
import { copySample } from "./project/from-template";
import { ZOOM } from "./settings";

export async function runCommand(app: App, id: CommandId): Promise<unknown> {
  const { zoom } = app.settings.current;
  const zoomTo = (wanted: number): void =>
    app.changeSettings({ zoom: Math.min(ZOOM.most, Math.max(ZOOM.least, Math.round(wanted * 100) / 100)) });

  switch (id) {
    case "project.open":
      return chooseAndOpen(app, "folder");
    case "project.openFile":
      return chooseAndOpen(app, "file");
    case "project.openSample":
      return openSample(app, app.locale());
    case "project.close":
      return app.projects.close();
    case "view.zoomIn":
      return zoomTo(zoom + ZOOM.step);
    case "view.zoomOut":
      return zoomTo(zoom - ZOOM.step);
    case "view.zoomReset":
      return zoomTo(1);
    case "help.showLog":
      return showFile(app.log.path);
    case "help.licences":
      return showFile(LICENCES);
    case "help.outsideCommands":
      return offerOutsideCommands(app);
    default:
      return app.emit("command", id);
  }
}

export async function chooseAndOpen(app: App, kind: "folder" | "file"): Promise<boolean> {
  const title = { en: "Open a project", fr: "Ouvrir un projet" };
  const chosen = await (kind === "folder" ? chooseFolder(app, title) : chooseFile(app));
  return chosen !== undefined && app.projects.open(chosen);
}

export async function openSample(app: App, language: "en" | "fr"): Promise<boolean> {
  if (!(await app.projects.settleUnsaved())) return false;
  return app.projects.open(copySample(app.assets, language, electron.getPath("documents")));
}

async function showFile(file: string): Promise<void> {
  // It gives a reason if no program opens such a file.
  if (await shell.openPath(file)) shell.showItemInFolder(file);
}
