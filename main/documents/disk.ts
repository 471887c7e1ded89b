// The main process's reads and writes. They are the commands' own, with each failure turned into a sentence.
import { hostError, writeBytes } from "../../core/host/node-files";
import { corePath } from "../../core/host/node-paths";
import { readTextFile, writeTextFile } from "../../core/host/node-text";
import { diskRefusal } from "../../core/service/disk-refusal";
import type { Folder } from "../project/folder";
import type { Sentences } from "../shell";
import type { TextFiles } from "./documents";

export function projectTextFiles(
  folder: Folder,
  events: { written(): void; converted(sentences: Sentences): void },
): TextFiles {
  return {
    read(file) {
      const path = corePath(folder.pathOf(file));
      return onDisk(file, () => readTextFile(path), "read");
    },
    write(file, text) {
      const path = corePath(folder.pathOf(file));
      const { convertedToUtf8 } = onDisk(file, () => writeTextFile(path, text));
      events.written();
      if (!convertedToUtf8) return;
      events.converted({
        en: `\`${file}\` was saved in UTF-8, because its former encoding could not hold all of its characters.`,
        fr: `\`${file}\` a été enregistré en UTF-8, car son ancien encodage ne pouvait pas contenir tous ses caractères.`,
      });
    },
  };
}

/** Writes a file atomically, and the folders above it. Text is written in UTF-8. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  onDisk(path, () => writeBytes(corePath(path), Buffer.from(content)));
}

/** `name` is how the sentence calls the file. */
export function onDisk<Result>(name: string, work: () => Result, action: "read" | "write" = "write"): Result {
  try {
    return work();
  } catch (error) {
    const { fault, message } = hostError(error, name);
    throw diskRefusal(fault, name, action, message);
  }
}
