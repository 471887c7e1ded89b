import { Files, FileText } from "lucide-react";
import { basename } from "pathe";
import { on } from "../bridge";
import { openFile } from "../documents/store";
import { listEntries, useEntries } from "../project/store";
import type { Feature, Found } from "../workbench/feature";
import { useTabs } from "../workbench/tabs";
import { currentFolder, FileTree, FileTreeActions } from "./file-tree";
import { createFile, followMove } from "./operations";
import { folderOf } from "./paths";
import { text } from "./text";

export const filesFeature: Feature = {
  sideViews: [
    {
      id: "files",
      title: () => text().files,
      icon: Files,
      Component: FileTree,
      Actions: FileTreeActions,
      command: "view.files",
    },
  ],
  finders: [{ id: "files", title: () => text().files, entries: foundFiles }],
  commands: { "file.new": { run: () => createFile(currentFolder()) } },
  start() {
    on("files.changed", ({ treeChanged }) => treeChanged && void listEntries());
    on("files.moved", ({ from, to }) => {
      followMove(from, to);
      void listEntries();
    });
  },
};

/** Open files come first, the most recent at the top. */
function foundFiles(): Found[] {
  const files = (useEntries.getState().entries ?? []).filter(({ kind }) => kind === "file").map(({ file }) => file);
  const open = useTabs.getState().recent.filter(({ kind }) => kind === "file");
  return [...new Set([...open.map(({ subject }) => subject), ...files])].map((file) => ({
    label: basename(file),
    detail: folderOf(file),
    icon: FileText,
    open: () => openFile(file),
  }));
}
