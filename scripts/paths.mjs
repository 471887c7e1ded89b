import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's folder, or the installed package's. */
export const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

export function inRoot(...parts) {
  return path.join(root, ...parts);
}

export function manifest() {
  return JSON.parse(fs.readFileSync(inRoot("package.json"), "utf8"));
}
