// node-pty is optional: on Linux it needs a C++ compiler, and only the window's terminal needs it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** node-pty 1.1.0 ships it without its execute bit, and no terminal starts on macOS. */
export function makeSpawnHelperExecutable() {
  if (process.platform !== "darwin") return;
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve("node-pty/package.json"));
    const helper = path.join(folder, "prebuilds", `darwin-${process.arch}`, "spawn-helper");
    if ((fs.statSync(helper).mode & 0o111) === 0) fs.chmodSync(helper, 0o755);
  } catch (error) {
    console.error(`Greffe's terminal may not start: ${error.message.split("\n")[0]}`);
  }
}
