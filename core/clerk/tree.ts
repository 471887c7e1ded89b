// Walks a project's folders for its Catala files.
import { join } from "pathe";
import { entriesIfReadable, explainFileName, isInside, isLitter } from "../host/file-names";
import type { FileReader } from "../host/host";
import { languageOfPath } from "../source/language";

/** Absolute paths, in the order of reports: a directory's subdirectories, then its files. */
export interface Tree {
  readonly sources: readonly string[];
  /** Files that were surely meant as sources: `x.catala`, `x.catala_en.txt`. */
  readonly misnamed: readonly string[];
  /** Folders that cannot be read, and may hold sources. */
  readonly unreadable: readonly string[];
}

/** At the root of a drive, and closed to its users. */
const SYSTEM_FOLDER = /^(System Volume Information|\$RECYCLE\.BIN|lost\+found)$/i;

/** Skips the names that start with `.` or `_`. Links are followed, unless they lead back to where they were met. */
export function walkTree(host: FileReader, top: string): Tree {
  const sources: string[] = [];
  const misnamed: string[] = [];
  const unreadable: string[] = [];
  const visit = (directory: string, above: readonly string[]): void => {
    const real = host.canonical(directory);
    if (above.some((ancestor) => isInside(ancestor, real))) return;
    const listed = entriesIfReadable(host, directory);
    if (!listed) return void unreadable.push(directory);
    const entries = listed
      .filter(({ name }) => !/^[._]/.test(name) && !isLitter(name) && !SYSTEM_FOLDER.test(name))
      .sort((a, b) => compareNames(a.name, b.name));
    for (const { name, kind } of entries) if (kind === "directory") visit(join(directory, name), [...above, real]);
    for (const { name, kind } of entries) {
      if (kind === "file" && languageOfPath(name)) sources.push(join(directory, name));
      else if (kind === "file" && explainFileName(name)) misnamed.push(join(directory, name));
    }
  };
  visit(top, []);
  return { sources, misnamed, unreadable };
}

/** Without letter case, and runs of digits as numbers. The same on every system, which `Intl.Collator` is not. */
function compareNames(a: string, b: string): number {
  const [left, right] = [sortKey(a), sortKey(b)];
  return left < right ? -1 : left > right ? 1 : a < b ? -1 : a > b ? 1 : 0;
}

function sortKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}
