import { Check, Columns2, FileText } from "lucide-react";
import { basename } from "pathe";
import type { ReactNode } from "react";
import { on, sendEdits } from "../bridge";
import { useApp } from "../project/store";
import { Button } from "../ui/button";
import type { Feature } from "../workbench/feature";
import { activeFile, useTabs } from "../workbench/tabs";
import { ConflictTab } from "./conflict-tab";
import { FileTab, UnsavedMark, useRecovered } from "./file-tab";
import { trackRevisions } from "./revision";
import { closeDocument, saveAll, saveCopy, saveDocument } from "./saving";
import { documentOf, isUnsaved, loadDocument, openFile, receive, useDocuments } from "./store";
import { text } from "./text";
import "./documents.css";

const hasDocument = (): boolean => documentOf(activeFile() ?? "") !== undefined;

export const documentsFeature: Feature = {
  tabKinds: [
    {
      kind: "file",
      title: (file) => basename(file),
      icon: FileText,
      Component: FileTab,
      Badge: UnsavedMark,
      restored: true,
      followsFile: true,
      save: (file) => documentOf(file) && saveDocument(file),
      beforeClose: closeDocument,
    },
    {
      kind: "conflict",
      title: (file) => text().conflictTab(basename(file)),
      icon: Columns2,
      Component: ConflictTab,
      followsFile: true,
    },
  ],
  statusItems: [{ id: "saved", side: "end", Component: SavedStatus }],
  commands: {
    "file.saveAll": { run: saveAll },
    "file.saveCopy": { enabled: hasDocument, run: () => saveCopy(activeFile()!) },
  },
  start() {
    trackRevisions();
    on("documents.changed", receive);
    on("project.showFile", ({ file }) => void openFile(file));
    // A native menu or the window's close button may come next, and the main process must have the text by then.
    window.addEventListener("blur", sendEdits);
    useDocuments.subscribe(({ documents }, before) => {
      const isOver = (file: string): boolean => before.documents.has(file) && !isUnsaved(documents.get(file));
      const { files } = useRecovered.getState();
      if (files.some(isOver)) useRecovered.setState({ files: files.filter((file) => !isOver(file)) });
    });
  },
  projectOpened() {
    const files = useApp.getState().project!.unsaved;
    useRecovered.setState({ files });
    return Promise.all(files.map(loadDocument));
  },
  projectClosed: () => useDocuments.setState(useDocuments.getInitialState()),
};

function SavedStatus(): ReactNode {
  const file = useTabs(activeFile) ?? "";
  const unsaved = useDocuments(({ documents }) => (documents.has(file) ? isUnsaved(documents.get(file)) : undefined));
  if (unsaved === undefined) return null;
  return unsaved ? (
    <Button variant="quiet" onPress={() => void saveDocument(file)}>
      <span className="unsaved-mark" />
      {text().save}
    </Button>
  ) : (
    <span className="row saved-status">
      <Check size={13} aria-hidden />
      {text().saved}
    </span>
  );
}
