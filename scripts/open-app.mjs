// Opens the built app. Paths among `args` are read from `directory`.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { electronCommand } from "./electron.mjs";
import { fail } from "./programs.mjs";

export function openApp(args, directory) {
  const electron = electronCommand();
  // Some editors' terminals set this, and Electron would then run as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(electron.program, [...electron.args, ...args], { cwd: directory, env, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => app.kill(signal));
  app.on("error", (error) => fail(`Could not start Electron: ${error.message}`));
  app.on("exit", (status) => process.exit(status ?? 1));
}

export function checkPaths(args, directory) {
  for (const named of args.filter((arg) => !arg.startsWith("-")).map((arg) => path.resolve(directory, arg)))
    if (!fs.existsSync(named)) fail(`There is no folder or file ${named}.`);
}
