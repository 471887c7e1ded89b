// `clerk` and `catala` for the terminal: small real files that run the app's own binary as Node.
import fs from "node:fs";
import path from "node:path";
import { writeWhole } from "../documents/disk";

export interface Commands {
  /** The app's binary. */
  readonly runtime: string;
  /** The folder of clerk.js and catala.js. */
  readonly scripts: string;
}

export const APP_COMMANDS: Commands = { runtime: process.execPath, scripts: __dirname };

/** Writes the shims into a folder, and gives the variables that they need. */
export function writeShims(directory: string, commands: Commands, isWindows: boolean): Record<string, string> {
  for (const name of ["clerk", "catala"]) {
    writeWhole(path.join(directory, name), posixShim(name, commands));
    fs.chmodSync(path.join(directory, name), 0o755);
    if (isWindows) writeWhole(path.join(directory, `${name}.cmd`), batchShim(name));
  }
  return isWindows ? { GREFFE_RUNTIME: commands.runtime, GREFFE_SCRIPTS: commands.scripts } : {};
}

/** As one word of a POSIX shell. */
export function quoted(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

function posixShim(name: string, { runtime, scripts }: Commands): string {
  return `#!/bin/sh\nELECTRON_RUN_AS_NODE=1 exec ${quoted(runtime)} ${quoted(path.join(scripts, `${name}.js`))} "$@"\n`;
}

/** cmd reads a batch file in the console's code page, which would garble `Hélène`: the paths come in variables. */
function batchShim(name: string): string {
  return [
    "@echo off",
    "setlocal DisableDelayedExpansion",
    "set ELECTRON_RUN_AS_NODE=1",
    `"%GREFFE_RUNTIME%" "%GREFFE_SCRIPTS%\\${name}.js" %*`,
    "exit /b %ERRORLEVEL%",
    "",
  ].join("\r\n");
}
