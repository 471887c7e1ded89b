// Creating, moving and deleting the project's files. None of them ever replaces a file.
import fs from "node:fs";
import path from "node:path";
import { patiently } from "../../core/host/node-files";
import { notFound, Refusal } from "../../core/service/reply";
import { onDisk } from "../documents/disk";
import { isWithin } from "./folder";
import { alreadyExists, checkName } from "./names";
import type { Project } from "./project";

type Tree = Pick<Project, "folder" | "files" | "documents" | "history">;

export function createFile({ folder, files }: Tree, file: string, text: string): void {
  vacantEntry(folder, file);
  files.write(file, text);
}

export function createFolder({ folder }: Tree, name: string): void {
  const entry = vacantEntry(folder, name);
  onDisk(name, () => fs.mkdirSync(entry, { recursive: true }));
}

export function moveEntry({ folder, documents, history }: Tree, from: string, to: string): void {
  if (from === to) return;
  const source = existingEntry(folder, from);
  if (isWithin(to, from)) {
    throw new Refusal("refused", {
      en: `\`${from}\` cannot be moved into itself.`,
      fr: `\`${from}\` ne peut pas être déplacé dans lui-même.`,
    });
  }
  const destination = vacantEntry(folder, to, source);
  const moved = folder.list().filter(({ file }) => isWithin(file, from));
  onDisk(from, () => {
    fs.mkdirSync(path.dirname(destination), { recursive: true });
    patiently(from, () => fs.renameSync(source, destination));
  });
  documents.move(from, to);
  for (const { file } of moved) history.move(file, to + file.slice(from.length));
}

/** `trash` is the system's. If there is none, as on some network drives, nothing is deleted. */
export async function trashEntry(tree: Tree, file: string, trash: (path: string) => Promise<void>): Promise<void> {
  await trash(existingEntry(tree.folder, file)).catch(() => {
    throw new Refusal("disk", {
      en: `\`${file}\` could not be moved to the trash, so it was left where it is. It may be open in another program, or on a drive that has no trash.`,
      fr: `\`${file}\` n’a pas pu être mis à la corbeille et reste en place. Il est peut-être ouvert dans un autre programme, ou sur un disque sans corbeille.`,
    });
  });
  tree.documents.closeWithin(file);
}

function existingEntry(folder: Tree["folder"], file: string): string {
  const entry = folder.entryOf(file);
  if (!identityOf(entry)) throw notFound(file);
  return entry;
}

/** Where letter case is ignored, a file renamed from `Tax` to `tax` seems to be in its own way. */
function vacantEntry(folder: Tree["folder"], file: string, leaving?: string): string {
  file.split("/").forEach(checkName);
  const entry = folder.entryOf(file);
  const occupant = identityOf(entry);
  const key = (name: string): string => name.normalize().toLowerCase();
  const isItself = leaving !== undefined && key(leaving) === key(entry) && occupant === identityOf(leaving);
  if (occupant && !isItself) throw alreadyExists(file);
  return entry;
}

function identityOf(entry: string): string | undefined {
  try {
    const { dev, ino } = fs.lstatSync(entry, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}
