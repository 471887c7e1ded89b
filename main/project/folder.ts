// A project's folder: the only way from a name that the window gives to a path on disk.
import fs from "node:fs";
import path from "node:path";
import { outsideProject } from "../../core/service/reply";
import type { Entry } from "../../preload/data";

/** Someone may open their whole home folder. */
export const MAX_ENTRIES = 20_000;

/** Hidden files, office lock files, the system's litter, our own temporary files, and what builds make. */
const HIDDEN = /^[.~]|^(_build|_targets|_opam|node_modules|Thumbs\.db|desktop\.ini)$/i;

const byName = new Intl.Collator("en", { numeric: true }).compare;

export class Folder {
  /** Canonical, as the system writes it. */
  readonly root: string;

  constructor(root: string) {
    this.root = fs.realpathSync.native(root);
  }

  /** Where a file is or would be, links resolved. Refuses one that is not in the project. */
  pathOf(file: string): string {
    const resolved = resolveLinks(path.resolve(this.root, file));
    if (resolved === undefined || !this.holds(resolved)) throw outsideProject(file);
    return resolved;
  }

  /** The directory entry itself, even if it is a link: what a rename or a deletion acts on. Never the root. */
  entryOf(file: string): string {
    const entry = path.resolve(this.root, file);
    if (entry === this.root) throw outsideProject(file);
    return path.join(this.pathOf(path.relative(this.root, path.dirname(entry))), path.basename(entry));
  }

  fileOf(absolute: string): string {
    return path.relative(this.root, absolute).split(path.sep).join("/");
  }

  holds(absolute: string): boolean {
    const relative = path.relative(this.root, absolute);
    return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
  }

  /** Each folder comes before its content, and in a folder, folders come before files. */
  list(): Entry[] {
    const entries: Entry[] = [];
    const visit = (folder: string, above: readonly string[]): void => {
      for (const { name, kind, real } of this.children(above.at(-1)!)) {
        if (entries.length >= MAX_ENTRIES) return;
        // A link to a folder above itself would never end.
        if (above.includes(real)) continue;
        entries.push({ file: folder + name, kind });
        if (kind === "directory") visit(`${folder}${name}/`, [...above, real]);
      }
    };
    visit("", [this.root]);
    return entries;
  }

  private children(directory: string): { name: string; kind: Entry["kind"]; real: string }[] {
    return (orNothing(() => fs.readdirSync(directory, { withFileTypes: true })) ?? [])
      .filter(({ name }) => !HIDDEN.test(name))
      .flatMap((entry) => {
        const own = path.join(directory, entry.name);
        const real = entry.isSymbolicLink() ? resolveLinks(own) : own;
        if (real === undefined || !this.holds(real)) return [];
        const target = entry.isSymbolicLink() ? orNothing(() => fs.statSync(real)) : entry;
        if (!target?.isDirectory() && !target?.isFile()) return [];
        return [{ name: entry.name, kind: target.isDirectory() ? ("directory" as const) : ("file" as const), real }];
      })
      .sort((a, b) => a.kind.localeCompare(b.kind) || byName(a.name, b.name));
  }
}

export function isHidden(file: string): boolean {
  return file.split("/").some((name) => HIDDEN.test(name));
}

/** Whether `file` is `folder` or lies under it. */
export function isWithin(file: string, folder: string): boolean {
  return file === folder || file.startsWith(`${folder}/`);
}

/** Gives nothing for a link that loops or dangles, since writing through it could land anywhere. */
function resolveLinks(absolute: string): string | undefined {
  const real = orNothing(() => fs.realpathSync.native(absolute));
  if (real !== undefined) return real;
  const parent = path.dirname(absolute);
  if (parent === absolute || orNothing(() => fs.lstatSync(absolute))?.isSymbolicLink()) return undefined;
  const resolved = resolveLinks(parent);
  return resolved && path.join(resolved, path.basename(absolute));
}

function orNothing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
