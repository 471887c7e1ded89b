// What electron-builder.yml cannot say by itself.
import fs from "node:fs";
import path from "node:path";
import { Arch } from "electron-builder";
import { FALLBACK } from "../electron.mjs";

/** The fallback Electron may go into an unpacked app, for tests, and into nothing that could be handed out. */
export function beforePack({ packager, targets }) {
  const { electronDist, electronVersion } = packager.config;
  const isFallback = electronVersion === FALLBACK.version || String(electronDist).startsWith(FALLBACK.directory);
  if (isFallback && targets.some(({ name }) => name !== "dir"))
    throw new Error(`Electron ${FALLBACK.version} is old and unpatched: no installer is made with it.`);
}

/** It runs before signing. */
export function afterPack({ packager, appOutDir, electronPlatformName, arch }) {
  const nodePty = path.join(packager.getResourcesDir(appOutDir), "app", "node_modules", "node-pty");
  keepOwnBinaries(nodePty, `${electronPlatformName}-${Arch[arch]}`);
}

/** node-pty comes with the binaries of four systems, and prefers to them any that was compiled on this machine. */
function keepOwnBinaries(nodePty, system) {
  const isCompiled = system.startsWith("linux-");
  const own = path.join(nodePty, isCompiled ? "build/Release" : `prebuilds/${system}`);
  const isForThisMachine = system === `${process.platform}-${process.arch}`;
  if (!fs.existsSync(path.join(own, "pty.node")) || (isCompiled && !isForThisMachine))
    throw new Error(`There is no node-pty for ${system}, so no terminal. Run \`npm run dist\` on such a machine.`);

  const isNeeded = (file) =>
    (path.dirname(file) === own && !file.endsWith(".pdb")) ||
    (system.startsWith("win32-") && file === path.join(nodePty, "deps", "winpty", "LICENSE"));
  for (const folder of ["build", "prebuilds", "deps"]) prune(path.join(nodePty, folder), isNeeded);
  // node-pty 1.1.0 ships it without its execute bit.
  if (system.startsWith("darwin-")) fs.chmodSync(path.join(own, "spawn-helper"), 0o755);
}

function prune(folder, isNeeded) {
  if (!fs.existsSync(folder)) return;
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) prune(file, isNeeded);
    else if (!isNeeded(file)) fs.rmSync(file);
  }
  if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}
