// Opens the built app, or with no display shows what it would do.
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { electronCommand } from "./electron.mjs";
import { inRoot } from "./paths.mjs";
import { fail, hasDisplay, run } from "./programs.mjs";

/** Paths among `args` are read from `directory`. */
export function openApp(args, directory) {
  for (const named of args.filter((arg) => !arg.startsWith("-"))) {
    if (!fs.existsSync(path.resolve(directory, named)))
      fail(`There is no folder or file ${path.resolve(directory, named)}.`);
  }
  if (!hasDisplay()) process.exit(testSample());

  const electron = electronCommand();
  // Some editors' terminals set this, and Electron would then run as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(electron.program, [...electron.args, ...args], { cwd: directory, env, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => app.kill(signal));
  app.on("error", (error) => fail(`Could not start Electron: ${error.message}`));
  app.on("exit", (status) => process.exit(status ?? 1));
}

function testSample() {
  console.log("There is no display, so the window cannot open. Running the sample project's tests here instead.");
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "greffe-sample-"));
  try {
    fs.cpSync(inRoot("assets", "samples", "en"), copy, { recursive: true });
    return run(process.execPath, [inRoot("dist", "clerk.js"), "test", "--verbose"], { cwd: copy });
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}
