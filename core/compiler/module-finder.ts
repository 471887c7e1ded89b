// Finds the file of a module that `> Using` names.
import { join } from "pathe";
import { entriesIfReadable } from "../host/file-names";
import type { FileReader } from "../host/host";
import { languageOfPath, matchingKey, withoutExtension } from "../source/language";
import { nearestSpelling } from "../source/suggestion";

/** A directory's Catala files, by the matching key of their names. */
type Index = ReadonlyMap<string, readonly string[]>;

export class ModuleFinder {
  /** By the host's own listing, which stays the same object while the directory does not change. */
  private readonly indexes = new WeakMap<object, Index>();

  constructor(private readonly host: FileReader) {}

  /** The paths of the files that match. Of those with the very same name, only the first is given. */
  find(module: string, directories: readonly string[]): string[] {
    const key = matchingKey(module);
    const found = new Map<string, string>();
    for (const directory of directories) {
      for (const name of this.indexOf(directory).get(key) ?? [])
        if (!found.has(name)) found.set(name, join(directory, name));
    }
    return [...found.values()];
  }

  suggest(module: string, directories: readonly string[]): string | undefined {
    const files = directories.flatMap((directory) => [...this.indexOf(directory).values()].flat());
    return nearestSpelling(module, files.map(fittingModuleName));
  }

  private indexOf(directory: string): Index {
    const entries = entriesIfReadable(this.host, directory) ?? [];
    const known = this.indexes.get(entries);
    if (known) return known;
    const index = new Map<string, string[]>();
    for (const { name, kind } of entries) {
      if (kind !== "file" || !languageOfPath(name)) continue;
      const key = matchingKey(withoutExtension(name));
      index.set(key, [...(index.get(key) ?? []), name]);
    }
    this.indexes.set(entries, index);
    return index;
  }
}

/** `income-tax.catala_en` gives `Income_tax`. */
export function fittingModuleName(fileName: string): string {
  const name = withoutExtension(fileName)
    .normalize()
    .replace(/[^\p{L}\p{N}]/gu, "_");
  return name.charAt(0).toUpperCase() + name.slice(1);
}
