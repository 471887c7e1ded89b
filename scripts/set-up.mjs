// Takes a fresh clone to a built one. Each step is skipped when its work is already done.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { installElectron, NO_ELECTRON } from "./electron.mjs";
import { replaceLinkToClone } from "./global-git-install.mjs";
import { makeSpawnHelperExecutable } from "./node-pty.mjs";
import { inRoot } from "./paths.mjs";
import { fail, npm, run } from "./programs.mjs";
import { installSystemPackages, TO_BUILD, TO_OPEN_A_WINDOW } from "./system-packages.mjs";

/** Holds the hash of the lock file that node_modules was made from. */
const STAMP = inRoot("node_modules", ".installed-from");

/** The standard output of `npm pack` is read by programs. */
const ASIDE = { stdio: ["ignore", 2, 2] };

export function setUp({ window = true, systemPackages = [], insistOnOfficial = false } = {}) {
  installSystemPackages([...TO_BUILD, ...(window ? TO_OPEN_A_WINDOW : []), ...systemPackages]);
  if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, "utf8") !== lockHash()) installPackages();
  build();
  if (window && !installElectron({ insistOnOfficial })) fail(NO_ELECTRON);
}

/** Only makes dist/: whoever installs Greffe has not asked for system packages, nor yet for Electron. */
export function prepare() {
  if (process.env.GREFFE_SETTING_UP) return;
  if (!isInstalled("esbuild")) installPackages();
  else if (["ci", "install"].includes(process.env.npm_command)) finishInstallation();
  build();
  replaceLinkToClone(innerNpm());
}

function build() {
  if (run(process.execPath, [inRoot("scripts", "build.mjs")], ASIDE) !== 0) fail("The build failed.");
}

function installPackages() {
  console.error("Installing packages…");
  // `ci` would empty node_modules, and the downloaded Electron with it.
  const command = fs.existsSync(inRoot("node_modules")) ? ["install", "--no-save"] : ["ci"];
  // The npm that started us passes its own options on, and may have been given the opposite of these.
  const here = ["--prefix=.", "--global=false", "--dry-run=false", "--include=dev", "--include=optional"];
  if (npm([...command, ...here, "--no-audit", "--no-fund", "--loglevel=error"], innerNpm()) !== 0) {
    fail("The packages could not be installed: see npm's message above.");
  }
  finishInstallation();
}

/** For an npm that we start, which runs `prepare` in its turn. */
function innerNpm() {
  return { ...ASIDE, env: { ...localHeaders(), ...process.env, GREFFE_SETTING_UP: "1" } };
}

function finishInstallation() {
  if (!isInstalled("node-pty"))
    return console.error(
      "node-pty could not be compiled, so the window has no terminal. It needs make, g++ and Python.",
    );
  makeSpawnHelperExecutable();
  fs.writeFileSync(STAMP, lockHash());
}

function isInstalled(name) {
  return fs.existsSync(inRoot("node_modules", name, "package.json"));
}

function lockHash() {
  return createHash("sha256")
    .update(fs.readFileSync(inRoot("package-lock.json")))
    .digest("hex");
}

/** Compiling node-pty would download Node's headers, which most installations already have. */
function localHeaders() {
  const prefix = path.dirname(path.dirname(fs.realpathSync(process.execPath)));
  return fs.existsSync(path.join(prefix, "include", "node", "node_api.h")) ? { npm_config_nodedir: prefix } : {};
}
