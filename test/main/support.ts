import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { Changes } from "../../main/documents/changes";
import { projectTextFiles } from "../../main/documents/disk";
import { Documents } from "../../main/documents/documents";
import { History } from "../../main/documents/history";
import { Recovery } from "../../main/documents/recovery";
import { Folder } from "../../main/project/folder";

/** A real folder that goes when the test ends. */
export function temporaryFolder(files: Record<string, string | Uint8Array> = {}) {
  const root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "greffe-é ")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 10 }));
  const at = (file: string) => path.join(root, file);
  const write = (file: string, content: string | Uint8Array) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), content);
  };
  for (const [file, content] of Object.entries(files)) write(file, content);
  return { root, at, write, read: (file: string) => fs.readFileSync(at(file), "utf8") };
}

/** The parts of an open project that need no Electron. `reopen` is what the next start of the app would see. */
export function openProject(
  content: Record<string, string | Uint8Array>,
  disk = temporaryFolder(content),
  storage = temporaryFolder(),
) {
  const seen = { logged: [], changed: [], notices: [], unsaved: new Map() };
  const log = (entry) => seen.logged.push(entry);
  const folder = new Folder(disk.root);
  const files = projectTextFiles(folder, { written() {}, converted: (sentences) => seen.notices.push(sentences.en) });
  const history = new History(storage.at("history"), log);
  const recovery = new Recovery(storage.at("recovery"), log);
  const documents = new Documents(files, history, recovery, {
    changed: (document) => seen.changed.push(document),
    unsaved: (file, text) => (text === undefined ? seen.unsaved.delete(file) : seen.unsaved.set(file, text)),
  });
  documents.recover();
  onTestFinished(() => documents.unsavedFiles().forEach((file) => recovery.forget(file)));
  return {
    ...{ disk, storage, seen, folder, files, history, recovery, documents, changes: new Changes(documents) },
    type: (file: string, text: string) => documents.edit(file, text, documents.open(file).revision),
    versions: (file: string) => history.list(file).map(({ id, reason }) => [reason, history.read(file, id)]),
    reopen: () => openProject({}, disk, storage),
  };
}

/** The kind of the refusal that an action meets. */
export function refusalOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error.kind) return error.kind;
    throw error;
  }
  return "none";
}
