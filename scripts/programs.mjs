// Runs other programs for the scripts. Set-up uses this before any package is installed.
import { spawnSync } from "node:child_process";
import { root } from "./paths.mjs";

/** Runs a program in the checkout, showing its output, and gives its exit status. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (result.error && result.error.code !== "ETIMEDOUT") fail(`Could not start ${program}: ${result.error.message}`);
  return result.status ?? 1;
}

/** On Windows `npm` is a batch file, which only a shell can start: use the script of the npm that started us. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) return run(process.execPath, [script, ...args], options);
  return run("npm", args, { shell: process.platform === "win32", ...options });
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function isRoot() {
  return process.getuid?.() === 0;
}

export function hasDisplay() {
  return process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
