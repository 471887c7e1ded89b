// Tells of changes on disk, in batches.
import fs from "node:fs";
import path from "node:path";
import chokidar from "chokidar";
import type { Logger } from "../stored";
import { type Folder, isHidden, MAX_ENTRIES } from "./folder";

/** Editors and sync tools write in several steps. */
const SETTLE_MILLISECONDS = 60;

/** Gives the function that stops watching. An empty batch means that anything may have changed. */
export function watchFolder(folder: Folder, onChange: (files: string[]) => void, log: Logger): () => void {
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const note = (absolute?: string): void => {
    const file = absolute && folder.fileOf(absolute);
    if (file && isHidden(file)) return;
    if (file) changed.add(file);
    timer ??= setTimeout(() => {
      const files = [...changed];
      changed.clear();
      timer = undefined;
      onChange(files);
    }, SETTLE_MILLISECONDS);
  };

  let watcher: { close(): unknown } | undefined;
  try {
    watcher = process.platform === "linux" ? watchEachFolder(folder, note, log) : watchRecursively(folder, note, log);
  } catch (error) {
    // Some network drives cannot be watched. The project is looked at again whenever the window gets the focus.
    log(error);
  }
  return () => {
    void watcher?.close();
    clearTimeout(timer);
  };
}

/** One handle for the whole tree. A handle on each folder would stop Windows from renaming the folders above it. */
function watchRecursively(folder: Folder, note: (path?: string) => void, log: Logger): fs.FSWatcher {
  return fs
    .watch(folder.root, { recursive: true }, (_, name) => note(name ? path.join(folder.root, name) : undefined))
    .on("error", log);
}

function watchEachFolder(folder: Folder, note: (path?: string) => void, log: Logger): { close(): unknown } {
  const seen = new Set<string>();
  const ignored = (absolute: string): boolean => {
    if (isHidden(folder.fileOf(absolute))) return true;
    if (seen.size < MAX_ENTRIES) seen.add(absolute);
    return !seen.has(absolute);
  };
  return (
    chokidar
      .watch(folder.root, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true })
      .on("all", (_, absolute) => note(absolute))
      // Chokidar drops a change that closely follows another, and those made while it was starting.
      .on("raw", () => note())
      .on("ready", () => note())
      .on("error", log)
  );
}
