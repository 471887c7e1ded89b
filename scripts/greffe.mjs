// The `greffe` command of the npm package.
import { installElectron, NO_ELECTRON } from "./electron.mjs";
import { makeSpawnHelperExecutable } from "./node-pty.mjs";
import { checkPaths, openApp } from "./open-app.mjs";
import { manifest } from "./paths.mjs";
import { fail, hasDisplay } from "./programs.mjs";
import { nameMissingPackages, TO_OPEN_A_WINDOW } from "./system-packages.mjs";

const HELP = `Usage: greffe [FOLDER | FILE]

Opens a Catala project, or a file in its project. With neither, opens the last project.
The first run downloads Electron. \`clerk\` and \`catala\` need neither it nor a display.`;

const args = process.argv.slice(2);
if (args.includes("--help") || args.includes("-h")) console.log(HELP);
else if (args.includes("--version")) console.log(manifest().version);
else {
  checkPaths(args, process.cwd());
  if (!hasDisplay()) fail("There is no display, so the window cannot open. `clerk test` runs a project's tests here.");
  nameMissingPackages(TO_OPEN_A_WINDOW);
  if (!installElectron()) fail(NO_ELECTRON);
  makeSpawnHelperExecutable();
  openApp(args, process.cwd());
}
