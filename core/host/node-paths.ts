// Between the system's paths and the core's.
import { normalize } from "pathe";
import { BACKSLASH_IN_NAME, withBackslashes } from "./file-names";

const IS_WINDOWS = process.platform === "win32";

/** `C:\a` gives `C:/a`. A network share `\\server\a` gives `/server/a`, since `pathe` keeps only one leading slash. */
export function corePath(path: string): string {
  if (!IS_WINDOWS) return path.replaceAll("\\", BACKSLASH_IN_NAME);
  return normalize(path.replace(/^\\\\\?\\(UNC(?=\\))?/, "").replace(/^[\\/]+/, "/"));
}

export function systemPath(path: string): string {
  return IS_WINDOWS ? path.replace(/^\/(?!\/)/, "//").replaceAll("/", "\\") : withBackslashes(path);
}
