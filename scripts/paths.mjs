import path from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's folder. */
export const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

export function inRoot(...parts) {
  return path.join(root, ...parts);
}
