// What a user can do to files and folders. The main process does the writing.
import { basename } from "pathe";
import { languageOfPath, withoutExtension } from "../../core/source/language";
import type { Entry } from "../../preload/data";
import { attempt, call } from "../bridge";
import { forgetDocument, isUnsaved, moveDocument, openFile, useDocuments } from "../documents/store";
import { listEntries, useEntries } from "../project/store";
import { ask, showDialog } from "../ui/dialog";
import { locale } from "../ui/locale";
import { common } from "../ui/text";
import { toast } from "../ui/toast";
import type { Tab } from "../workbench/feature";
import { tabKind } from "../workbench/registry";
import { dropTabs, replaceTabs } from "../workbench/tabs";
import { PathDialog, type PathRequest } from "./dialogs";
import { extensionOf, folderOf, inFolder, isWithin, usualLanguage } from "./paths";
import { text } from "./text";

export async function createFile(folder: string): Promise<void> {
  const files = (useEntries.getState().entries ?? []).map((entry) => entry.file);
  const path = await askPath({
    title: text().newFileTitle,
    action: text().create,
    folder,
    extension: `.catala_${usualLanguage(files, locale())}`,
    asks: "both",
    submit: (file) => call("files.create", { file, text: firstText(file) }),
  });
  if (path) await openFile(path, { start: Infinity, end: Infinity });
}

export async function createFolder(folder: string): Promise<void> {
  await askPath({
    title: text().newFolderTitle,
    action: text().create,
    folder,
    asks: "both",
    submit: (path) => call("files.createFolder", { folder: path }),
  });
}

export async function rename({ file: from, kind }: Entry): Promise<void> {
  const to = await askPath({
    title: text().renameTitle(basename(from)),
    action: text().renameAction,
    current: from,
    folder: folderOf(from),
    extension: kind === "file" ? extensionOf(from) : "",
    asks: "name",
    submit: (path) => call("files.move", { from, to: path }),
  });
  if (to) offerToMoveBack(from, to);
}

export async function chooseFolderAndMove(from: string): Promise<void> {
  const to = await askPath({
    title: text().moveTitle(basename(from)),
    action: text().moveAction,
    current: from,
    folder: folderOf(from),
    asks: "folder",
    submit: (path) => call("files.move", { from, to: path }),
  });
  if (to) offerToMoveBack(from, to);
}

export async function moveInto(from: string, folder: string): Promise<void> {
  const to = inFolder(folder, basename(from));
  if ((await attempt("files.move", { from, to })) !== undefined) offerToMoveBack(from, to);
}

export async function trash(path: string): Promise<void> {
  const documents = [...useDocuments.getState().documents.values()].filter(({ file }) => isWithin(file, path));
  const confirmed = await ask({
    title: text().trashTitle(basename(path)),
    message: documents.some(isUnsaved) ? text().trashUnsaved : text().trashMessage,
    choices: [{ answer: true, label: text().trashAction, variant: "danger" }],
  });
  if (!confirmed || (await attempt("files.trash", { file: path })) === undefined) return;
  dropTabs((tab) => showsFileWithin(tab, path));
  for (const { file } of documents) {
    forgetDocument(file);
    await call("documents.close", { file, unsaved: "discard" });
  }
  await listEntries();
}

/** Open documents and their tabs go where their file went. */
export function followMove(from: string, to: string): void {
  const moved = (path: string): string => to + path.slice(from.length);
  for (const file of useDocuments.getState().documents.keys())
    if (isWithin(file, from)) moveDocument(file, moved(file));
  replaceTabs((tab) => (showsFileWithin(tab, from) ? { ...tab, subject: moved(tab.subject) } : tab));
}

function showsFileWithin({ kind, subject }: Tab, path: string): boolean {
  return tabKind(kind)?.followsFile === true && isWithin(subject, path);
}

function offerToMoveBack(from: string, to: string): void {
  const run = (): Promise<unknown> => attempt("files.move", { from: to, to: from });
  toast(text().moved(from, to), { tone: "good", action: { label: common().undo, run } });
}

async function askPath(request: PathRequest): Promise<string | undefined> {
  const path = await showDialog<string>((close) => <PathDialog {...request} close={close} />);
  if (path) await listEntries();
  return path;
}

/** A law starts with its title. */
function firstText(file: string): string {
  if (!languageOfPath(file)) return "";
  const title = withoutExtension(basename(file)).replaceAll("_", " ");
  return `# ${title.charAt(0).toUpperCase()}${title.slice(1)}\n\n`;
}
