// Takes a fresh clone to a built one. Each step is skipped when its work is already done.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { installElectron } from "./electron.mjs";
import { inRoot } from "./paths.mjs";
import { fail, npm, run } from "./programs.mjs";
import { installSystemPackages, TO_BUILD, TO_OPEN_A_WINDOW } from "./system-packages.mjs";

export function setUp({ window = true, systemPackages = [] } = {}) {
  installSystemPackages([...TO_BUILD, ...(window ? TO_OPEN_A_WINDOW : []), ...systemPackages]);
  installPackages();
  if (run(process.execPath, [inRoot("scripts", "build.mjs")]) !== 0) fail("The build failed.");
  if (window && !installElectron()) {
    fail("Electron could not be downloaded. Check the network, or set ELECTRON_MIRROR, and try again.");
  }
}

function installPackages() {
  const stamp = inRoot("node_modules", ".installed-from");
  const wanted = createHash("sha256")
    .update(fs.readFileSync(inRoot("package-lock.json")))
    .digest("hex");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === wanted) return;

  console.log("Installing packages…");
  // `ci` would empty node_modules, and the downloaded Electron with it.
  const command = fs.existsSync(inRoot("node_modules")) ? ["install", "--no-save"] : ["ci"];
  const options = ["--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  if (npm([...command, ...options], { env: { ...localHeaders(), ...process.env } }) !== 0) {
    fail("The packages could not be installed: see npm's message above.");
  }
  makeSpawnHelperExecutable();
  fs.writeFileSync(stamp, wanted);
}

/** Compiling node-pty would download Node's headers, which most installations already have. */
function localHeaders() {
  const prefix = path.dirname(path.dirname(fs.realpathSync(process.execPath)));
  return fs.existsSync(path.join(prefix, "include", "node", "node_api.h")) ? { npm_config_nodedir: prefix } : {};
}

/** node-pty 1.1.0 ships it without its execute bit, and no terminal starts on macOS. */
function makeSpawnHelperExecutable() {
  for (const system of ["darwin-arm64", "darwin-x64"]) {
    const helper = inRoot("node_modules", "node-pty", "prebuilds", system, "spawn-helper");
    if (fs.existsSync(helper)) fs.chmodSync(helper, 0o755);
  }
}
