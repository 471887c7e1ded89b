// The project's folders and files.
import { File, FileCog, FilePlus, FileText, Folder, FolderPlus } from "lucide-react";
import { basename } from "pathe";
import { useCallback, useMemo, useRef, useState, type DragEvent, type HTMLAttributes, type ReactNode } from "react";
import { languageOfPath } from "../../core/source/language";
import type { Entry } from "../../preload/data";
import { attempt } from "../bridge";
import { openFile } from "../documents/store";
import { useApp, useEntries } from "../project/store";
import { Button, IconButton } from "../ui/button";
import { IS_MAC } from "../ui/keys";
import { showContextMenu, type MenuEntry } from "../ui/menu";
import { EmptyState } from "../ui/notice";
import { Tree, type TreeNode } from "../ui/tree";
import { features } from "../workbench/registry";
import { activeFile, useTabs } from "../workbench/tabs";
import { chooseFolderAndMove, createFile, createFolder, moveInto, rename, trash } from "./operations";
import { folderOf, isWithin } from "./paths";
import { text } from "./text";

interface FileNode extends TreeNode<FileNode>, Entry {}

/** A project with no more entries than this shows them all at first. */
const FEW_ENTRIES = 14;

export function FileTree(): ReactNode {
  const entries = useEntries((state) => state.entries);
  const selected = useTabs(activeFile);
  const nodes = useMemo(() => fileNodes(entries ?? []), [entries]);
  const isSmall = (entries?.length ?? 0) <= FEW_ENTRIES;
  const startsExpanded = useCallback(() => isSmall, [isSmall]);
  const dragged = useRef<string>(undefined);
  const [target, setTarget] = useState<string>();

  function dropInto(folder: string): HTMLAttributes<HTMLDivElement> {
    const accepts = (): boolean =>
      dragged.current !== undefined && folder !== folderOf(dragged.current) && !isWithin(folder, dragged.current);
    return {
      onDragOver(event: DragEvent): void {
        if (dragged.current === undefined) return;
        event.stopPropagation();
        setTarget(accepts() ? folder : undefined);
        if (accepts()) event.preventDefault();
      },
      onDrop(event: DragEvent): void {
        if (!accepts()) return;
        event.stopPropagation();
        setTarget(undefined);
        void moveInto(dragged.current!, folder);
      },
    };
  }

  function rowProps(node: FileNode): HTMLAttributes<HTMLDivElement> & { "data-drop-target": boolean } {
    return {
      ...dropInto(nearestFolder(node)),
      "data-drop-target": node.file === target,
      draggable: true,
      onDragStart(event: DragEvent): void {
        dragged.current = node.file;
        event.dataTransfer.effectAllowed = "move";
        event.dataTransfer.setData("application/x-greffe-file", node.file);
      },
      onDragEnd(): void {
        dragged.current = undefined;
        setTarget(undefined);
      },
    };
  }

  if (!entries) return null;
  if (entries.length === 0) {
    return (
      <EmptyState title={text().empty} action={<Button onPress={() => void createFile("")}>{text().newFile}</Button>} />
    );
  }
  return (
    <div
      className="fill"
      {...dropInto("")}
      onContextMenu={(event) => showContextMenu(text().files, { x: event.clientX, y: event.clientY }, creation(""))}
    >
      <Tree
        label={text().files}
        nodes={nodes}
        selected={selected}
        startsExpanded={startsExpanded}
        onOpen={(node) => node.kind === "file" && openFile(node.file)}
        menu={menuOf}
        rowProps={rowProps}
      />
    </div>
  );
}

export function FileTreeActions(): ReactNode {
  return (
    <>
      <IconButton icon={FilePlus} label={text().newFile} onPress={() => void createFile(currentFolder())} />
      <IconButton icon={FolderPlus} label={text().newFolder} onPress={() => void createFolder("")} />
    </>
  );
}

/** The folder of the file in front, if that file is one of the project's. */
export function currentFolder(): string {
  const file = activeFile();
  return useEntries.getState().entries?.some((entry) => entry.file === file) ? folderOf(file!) : "";
}

function menuOf(node: FileNode): MenuEntry[] {
  const { file, kind } = node;
  const reveal = { windows: text().revealWindows, mac: text().revealMac, linux: text().revealLinux };
  return [
    ...creation(nearestFolder(node)),
    "separator",
    ...(kind === "file" ? features().flatMap((feature) => feature.fileActions?.(file) ?? []) : []),
    { label: reveal[useApp.getState().platform], run: () => attempt("files.reveal", { file }) },
    "separator",
    { label: text().rename, keys: "F2", run: () => rename(node) },
    { label: text().move, run: () => chooseFolderAndMove(file) },
    { label: text().trash, keys: IS_MAC ? "Mod+Backspace" : "Delete", run: () => trash(file) },
  ];
}

function creation(folder: string): MenuEntry[] {
  return [
    { label: text().newFile, run: () => createFile(folder) },
    { label: text().newFolder, run: () => createFolder(folder) },
  ];
}

function nearestFolder({ file, kind }: Entry): string {
  return kind === "directory" ? file : folderOf(file);
}

/** Folders first, then the law, then other files; section_2 before section_10. */
function fileNodes(entries: readonly Entry[]): FileNode[] {
  const collator = new Intl.Collator(undefined, { numeric: true });
  const rank = ({ file, kind }: Entry): number => (kind === "directory" ? 0 : languageOfPath(file) ? 1 : 2);
  const byFolder = new Map<string, FileNode[]>();
  const childrenOf = (folder: string): FileNode[] => byFolder.get(folder) ?? byFolder.set(folder, []).get(folder)!;
  for (const entry of entries.toSorted((a, b) => rank(a) - rank(b) || collator.compare(a.file, b.file))) {
    const Icon = [Folder, FileText, entry.file === "clerk.toml" ? FileCog : File][rank(entry)]!;
    childrenOf(folderOf(entry.file)).push({
      ...entry,
      id: entry.file,
      label: basename(entry.file),
      icon: <Icon size={15} aria-hidden />,
      children: entry.kind === "directory" ? childrenOf(entry.file) : undefined,
    });
  }
  return childrenOf("");
}
