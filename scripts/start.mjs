// `npm start [-- FOLDER --switches]`
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { checkPaths, openApp } from "./open-app.mjs";
import { inRoot } from "./paths.mjs";
import { hasDisplay, run } from "./programs.mjs";
import { setUp } from "./set-up.mjs";

const args = process.argv.slice(2);
// npm runs scripts in the checkout, and says in INIT_CWD where the user typed the command.
const directory = process.env.INIT_CWD ?? process.cwd();

checkPaths(args, directory);
setUp({ window: hasDisplay() });
if (hasDisplay()) openApp(args, directory);
else process.exitCode = testSample();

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
