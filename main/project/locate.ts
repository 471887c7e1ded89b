// Which project a path belongs to.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { notFound } from "../../core/service/reply";

export interface Location {
  readonly root: string;
  /** Absolute, if the path was a file's. */
  readonly file: string | undefined;
}

/** The nearest folder with a clerk.toml, as for `clerk`; failing that, the folder itself or the file's. */
export function locate(target: string): Location {
  if (!fs.existsSync(target)) throw notFound(target);
  const real = fs.realpathSync.native(target);
  const file = fs.statSync(real).isDirectory() ? undefined : real;
  const start = file ? path.dirname(file) : real;
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, "clerk.toml"))) return { root: folder, file };
    if (folder === os.homedir() || folder === path.dirname(folder)) return { root: start, file };
  }
}

/** The paths on a command line, read from `directory`. `argv` starts with the program. A Linux desktop may give URLs. */
export function pathsAmong(argv: readonly string[], directory: string, startsWithApp: boolean): string[] {
  const words = argv.slice(1).filter((word) => !word.startsWith("-"));
  return words
    .slice(startsWithApp ? 1 : 0)
    .map((word) => (word.startsWith("file:///") ? fileURLToPath(word) : path.resolve(directory, word)));
}
