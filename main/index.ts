// The entry of the main process: one instance for each user-data folder, which opens what the system asks it to.
import { createRequire } from "node:module";
import path from "node:path";
import { app, Menu } from "electron";
import { Application } from "./application";
import { introduceApp } from "./identity";
import { Log } from "./log";
import { refreshOutsideCommands } from "./outside-commands/outside-commands";
import { pathsAmong } from "./project/locate";
import { serveWindowFiles } from "./protocol";
import { secureApp } from "./security";

// Playwright reaches Electron's API through this function, which the Node of our fallback Electron does not have.
process.getBuiltinModule ??= createRequire(__filename);

const chosenUserData = app.commandLine.getSwitchValue("user-data-dir");
if (chosenUserData) app.setPath("userData", path.resolve(chosenUserData));

if (app.requestSingleInstanceLock()) start();
else app.quit();

function start(): void {
  const log = new Log(app.getPath("userData"));
  log.write(`Greffe ${app.getVersion()} started, on Electron ${process.versions.electron} and ${process.platform}.`);
  // Electron would show the user a stack trace.
  process.on("uncaughtException", log.write);
  process.on("unhandledRejection", log.write);
  secureApp();
  Menu.setApplicationMenu(null);

  const startsWithApp = process.defaultApp === true;
  const paths = pathsAmong(process.argv, process.cwd(), startsWithApp);
  let application: Application | undefined;
  const open = (targets: readonly string[]): void => {
    if (!application) return void paths.push(...targets);
    application.bringToFront();
    application.attempt(openInTurn(application, targets));
  };
  app.on("second-instance", (_, argv, directory) => open(pathsAmong(argv, directory, startsWithApp)));
  // macOS names a double-clicked file this way, even before the app is ready.
  app.on("open-file", (event, file) => {
    event.preventDefault();
    open([file]);
  });
  app.on("window-all-closed", () => app.quit());

  void app.whenReady().then(() => {
    introduceApp();
    serveWindowFiles(path.join(__dirname, "renderer"));
    application = new Application(app.getPath("userData"), log);
    application.attempt(paths.length > 0 ? openInTurn(application, paths) : application.projects.openLast());
    refreshOutsideCommands(app.getPath("userData")).catch(log.write);
  });
}

async function openInTurn({ projects }: Application, targets: readonly string[]): Promise<void> {
  for (const target of targets) if (!(await projects.open(target))) return;
}
