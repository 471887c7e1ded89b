// Between the system's paths and the core's.
import { normalize } from "pathe";

const IS_WINDOWS = process.platform === "win32";

/** `C:\a` gives `C:/a`. A network share `\\server\a` gives `/server/a`, since `pathe` keeps only one leading slash. */
export function corePath(path: string): string {
  if (!IS_WINDOWS) return path;
  return normalize(path.replace(/^\\\\\?\\(UNC(?=\\))?/, "").replace(/^[\\/]+/, "/"));
}

export function systemPath(path: string): string {
  return IS_WINDOWS ? path.replace(/^\/(?!\/)/, "//").replaceAll("/", "\\") : path;
}
