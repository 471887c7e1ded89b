// The open files and their unsaved text. All of it is synchronous, so nothing comes between a check and its write.
import { notFound, Refusal } from "../../core/service/reply";
import type { Document, Version } from "../../preload/data";
import { isWithin } from "../project/folder";
import type { History } from "./history";
import type { Recovery } from "./recovery";

/** The project's files, as text with `\n` line ends. Both throw a `Refusal` when the disk refuses. */
export interface TextFiles {
  read(file: string): string | undefined;
  write(file: string, text: string): void;
}

export interface DocumentEvents {
  changed(document: Document): void;
  /** No text: the file has no unsaved text any more. */
  unsaved(file: string, text: string | undefined): void;
}

/** For a `savedText` that is no longer known. No text file equals it. */
const UNKNOWN_TEXT = "\0";

/** Shared by all projects, so that an edit that arrives late cannot be taken for one to a namesake. */
let lastRevision = 0;

export class Documents {
  private readonly documents = new Map<string, Document>();
  private readonly firstRevision = ++lastRevision;

  constructor(
    private readonly files: TextFiles,
    private readonly history: History,
    private readonly recovery: Recovery,
    private readonly events: DocumentEvents,
  ) {}

  /** Takes back the text that was unsaved when the app last ended. */
  recover(): void {
    for (const { file, text, savedText } of this.recovery.read()) {
      this.put({ ...fresh(file, savedText), text });
      this.refreshIfReadable(file);
      if (!this.isUnsaved(file)) this.forget(file);
    }
  }

  open(file: string): Document {
    if (this.documents.has(file)) return this.refreshIfReadable(file);
    const text = this.files.read(file);
    if (text === undefined) throw notFound(file);
    return this.put(fresh(file, text));
  }

  /** The unsaved text if there is some, and otherwise the disk's. */
  textOf(file: string): string | undefined {
    return this.isUnsaved(file) ? this.get(file).text : this.files.read(file);
  }

  isUnsaved(file: string): boolean {
    const document = this.documents.get(file);
    return document !== undefined && document.text !== document.savedText;
  }

  unsavedFiles(): string[] {
    return [...this.documents.keys()].filter((file) => this.isUnsaved(file));
  }

  edit(file: string, text: string, revision: number): void {
    const document = this.get(file);
    if (revision < this.firstRevision) throw notFound(file);
    if (revision !== document.revision && text !== document.text) {
      // The user typed while another version was on its way to the window. Keep both.
      const onDisk = document.conflict ?? document.savedText;
      this.announce({ ...replaced(document, text), conflict: onDisk, savedText: UNKNOWN_TEXT });
    } else this.put({ ...document, text });
    if (this.get(file).conflict !== null) this.refreshIfReadable(file);
  }

  save(file: string): Document {
    const document = this.withoutConflict(file);
    if (!this.isUnsaved(file) && !document.missing) return document;
    return this.saveOver(document, document.missing ? undefined : document.savedText);
  }

  /** Saves all that can be saved, then gives the first refusal. */
  saveAll(): void {
    const refusals = this.unsavedFiles().flatMap((file) => {
      try {
        this.save(file);
        return [];
      } catch (refusal) {
        return [refusal];
      }
    });
    if (refusals.length > 0) throw refusals[0];
  }

  resolve(file: string, keep: "mine" | "disk"): Document {
    const document = this.refresh(file);
    if (keep === "mine") return this.saveOver(document, this.files.read(file));
    this.history.record(file, document.text, "discarded");
    const onDisk = document.conflict ?? document.savedText;
    return this.announce({ ...replaced(document, onDisk), savedText: onDisk, conflict: null });
  }

  /** Gives new texts to several files and saves them: all, or if the disk refuses one, none. */
  replace(texts: ReadonlyMap<string, string>, reason: Version["reason"]): void {
    const steps = [...texts].map(([file, text]) => {
      if (this.documents.has(file)) this.withoutConflict(file);
      return { file, text, onDisk: this.files.read(file) };
    });
    for (const { file, onDisk } of steps) {
      if (onDisk !== undefined) this.history.record(file, onDisk, "found");
      if (!this.isUnsaved(file)) continue;
      this.history.record(file, this.get(file).text, "edit");
      this.recovery.keepNow(this.get(file));
    }

    let written = 0;
    try {
      for (; written < steps.length; written++) this.files.write(steps[written]!.file, steps[written]!.text);
    } catch (refusal) {
      for (const { file, onDisk } of steps.slice(0, written)) if (onDisk !== undefined) this.files.write(file, onDisk);
      throw refusal;
    }

    for (const { file, text } of steps) {
      const document = this.documents.get(file);
      if (document) this.announce({ ...replaced(document, text), savedText: text, missing: false });
      this.history.record(file, text, reason);
    }
  }

  /** Unsaved text goes to the history, in case the user thinks again. */
  close(file: string): void {
    if (this.isUnsaved(file)) this.history.record(file, this.get(file).text, "discarded");
    this.forget(file);
  }

  /** Closes every document in a folder. */
  closeWithin(folder: string): void {
    for (const file of [...this.documents.keys()]) if (isWithin(file, folder)) this.close(file);
  }

  /** Follows a file or folder that was renamed. */
  move(from: string, to: string): void {
    for (const document of [...this.documents.values()]) {
      if (!isWithin(document.file, from)) continue;
      const file = to + document.file.slice(from.length);
      this.close(file);
      this.put({ ...document, file });
      if (this.isUnsaved(file)) this.recovery.keepNow(this.get(file));
      this.forget(document.file);
    }
  }

  /** Compares every open document with the disk. Gives those that the disk had changed. */
  refreshAll(): string[] {
    return [...this.documents.values()]
      .filter((document) => this.refreshIfReadable(document.file) !== document)
      .map(({ file }) => file);
  }

  /** For when the app ends without having asked. */
  keepUnsavedNow(): void {
    for (const file of this.unsavedFiles()) this.recovery.keepNow(this.get(file));
  }

  private refresh(file: string): Document {
    const document = this.get(file);
    const next = reconciled(document, this.files.read(file));
    const keys = Object.keys(next) as (keyof Document)[];
    if (keys.every((key) => next[key] === document[key])) return document;
    if (next.text !== document.text) this.history.record(file, document.text, "found");
    return this.announce(next);
  }

  /** A file may be locked for a moment by whatever is changing it. Saving checks again. */
  private refreshIfReadable(file: string): Document {
    try {
      return this.refresh(file);
    } catch (error) {
      if (error instanceof Refusal) return this.get(file);
      throw error;
    }
  }

  private withoutConflict(file: string): Document {
    const document = this.refresh(file);
    if (document.conflict === null) return document;
    throw new Refusal("conflict", {
      en: `\`${file}\` was changed outside Greffe while you were editing it, so it was not saved. Open it to compare the two versions.`,
      fr: `\`${file}\` a été modifié hors de Greffe pendant que vous y travailliez : il n’a pas été enregistré. Ouvrez-le pour comparer les deux versions.`,
    });
  }

  private saveOver(document: Document, onDisk: string | undefined): Document {
    const { file, text } = document;
    // If the app dies just after the write, an older draft would look like a conflict.
    this.recovery.keepNow(document);
    if (onDisk !== undefined) this.history.record(file, onDisk, "found");
    this.files.write(file, text);
    const saved = this.announce({ ...document, savedText: text, conflict: null, missing: false });
    this.recovery.forget(file);
    this.history.record(file, text, "save");
    return saved;
  }

  private get(file: string): Document {
    const document = this.documents.get(file);
    if (!document) throw notFound(file);
    return document;
  }

  private put(document: Document): Document {
    const { file } = document;
    const wasUnsaved = this.isUnsaved(file);
    this.documents.set(file, document);
    if (this.isUnsaved(file)) {
      this.recovery.keep(document);
      this.events.unsaved(file, document.text);
    } else if (wasUnsaved) {
      this.recovery.forget(file);
      this.events.unsaved(file, undefined);
    }
    return document;
  }

  private announce(document: Document): Document {
    this.events.changed(this.put(document));
    return document;
  }

  private forget(file: string): void {
    if (this.isUnsaved(file)) this.events.unsaved(file, undefined);
    this.documents.delete(file);
    this.recovery.forget(file);
  }
}

function fresh(file: string, text: string): Document {
  return { file, text, savedText: text, revision: ++lastRevision, conflict: null, missing: false, readOnly: false };
}

function replaced(document: Document, text: string): Document {
  return text === document.text ? document : { ...document, text, revision: ++lastRevision };
}

/** What a document becomes, given what the disk holds. Unsaved text is never replaced. */
function reconciled(document: Document, onDisk: string | undefined): Document {
  const agreed = { missing: onDisk === undefined, conflict: null };
  if (onDisk === undefined || onDisk === document.savedText) return { ...document, ...agreed };
  const hasNothingToLose = document.text === document.savedText || document.text === onDisk;
  if (hasNothingToLose) return { ...replaced(document, onDisk), ...agreed, savedText: onDisk };
  return { ...document, missing: false, conflict: onDisk };
}
