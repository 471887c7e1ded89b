// The folders in which clerk may write and delete. Whatever `build_dir`, `target_dir` or a target's name says, these
// are only the usual ones in the root, and those that clerk found empty and marked as its own. Links are resolved first.
import { basename, join } from "pathe";
import { isInside, parentOf } from "../host/file-names";
import type { FileReader, FileWriter } from "../host/host";
import { languageOfPath } from "../source/language";
import { STANDARD_MODULES, standardSource } from "../stdlib/library";
import { walkTree } from "./tree";

const OUTPUT_MARK = ".clerk-output";

const MARK_TEXT = "format 1\nclerk made this folder, and `clerk clean` deletes it. Keep nothing of your own here.\n";
const USUAL_FOLDERS = ["_build", "_targets", "_target"];
/** A folder that holds nothing else is as good as empty. */
const PLACEHOLDERS = [".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep", ".gitignore"];

export class Outputs {
  private readonly root: string;

  constructor(
    private readonly host: FileReader & FileWriter,
    root: string,
  ) {
    this.root = host.canonical(root);
  }

  /** Makes a directory ready for building. False, and nothing done, if it holds anything that clerk did not make. */
  claim(directory: string): boolean {
    const { host } = this;
    const real = host.canonical(directory);
    if (host.kindOf(real) === "file" || isInside(this.root, real)) return false;
    if (this.ownerOf(real) !== undefined) host.makeDirectory(real);
    else if (host.list(real).every(({ name }) => PLACEHOLDERS.includes(name)))
      host.writeText(join(real, OUTPUT_MARK), MARK_TEXT);
    else return false;
    return true;
  }

  /** Whether a build may create or replace this file. */
  mayWrite(path: string): boolean {
    return this.ownerOf(this.host.canonical(path)) !== undefined;
  }

  /** Deletes what clerk made in a directory, which may be all of it. Tells whether the directory is gone. */
  clean(directory: string): boolean {
    const { host } = this;
    const real = host.canonical(directory);
    if (host.kindOf(real) !== "directory") return host.kindOf(real) === undefined;
    if (this.ownerOf(real) === undefined) {
      // Targets may have been built side by side with other people's files.
      for (const { name, kind } of host.list(real)) {
        const child = join(real, name);
        if (kind === "directory" && host.canonical(child) === child && this.isMarked(child)) this.clean(child);
      }
      return false;
    }
    const elsewhere = walkTree(host, this.root).sources.filter((path) => !this.mayWrite(path));
    const standard = STANDARD_MODULES.map((name) => standardSource(name)!.path);
    return this.removeAllButSources(real, new Set([...elsewhere, ...standard].map((path) => basename(path))));
  }

  /** Someone may have put sources, or a repository, in one of these folders. Those that a build copied have an original. */
  private removeAllButSources(directory: string, originals: ReadonlySet<string>): boolean {
    const { host } = this;
    const entries = host.list(directory);
    if (entries.some(({ name }) => name === ".git" || name === "clerk.toml")) return false;
    const kept = entries.filter(({ name, kind }) => {
      const path = join(directory, name);
      if (kind === "directory" && host.canonical(path) === path) return !this.removeAllButSources(path, originals);
      if (name === OUTPUT_MARK) return false;
      const isSource =
        languageOfPath(name) !== undefined && !originals.has(name) && basename(directory) !== "libcatala";
      if (isSource || name.startsWith(".git")) return true;
      host.remove(path);
      return false;
    });
    if (kept.length === 0) host.remove(directory);
    return kept.length === 0;
  }

  /** The folder of clerk's that is or holds a canonical path. It never holds the project. */
  private ownerOf(real: string): string | undefined {
    for (let path: string | undefined = real; path !== undefined && !isInside(this.root, path); path = parentOf(path))
      if (this.isUsual(path) || this.isMarked(path)) return path;
    return undefined;
  }

  private isUsual(real: string): boolean {
    return USUAL_FOLDERS.some((name) => real === join(this.root, name));
  }

  private isMarked(real: string): boolean {
    return this.host.kindOf(join(real, OUTPUT_MARK)) === "file";
  }
}
