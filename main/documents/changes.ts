// Changes that the app makes to files for the user (accepting, renaming, restoring), each of which can be undone.
import type { FileEdits } from "../../core/service/data";
import { invalid, notFound, outOfDate, Refusal } from "../../core/service/reply";
import { applyEdits } from "../../core/source/diagnostic";
import type { Change, Version } from "../../preload/data";
import type { Documents } from "./documents";

/** Older ones are still in the history. */
const MAX_CHANGES = 50;

interface Step {
  readonly file: string;
  readonly before: string | undefined;
  readonly after: string;
}

export class Changes {
  private readonly undoable = new Map<number, readonly Step[]>();
  private last = 0;

  constructor(private readonly documents: Documents) {}

  replace(texts: ReadonlyMap<string, string>, reason: Version["reason"]): Change {
    const steps = [...texts].map(([file, after]) => ({ file, before: this.documents.textOf(file), after }));
    this.documents.replace(texts, reason);
    this.undoable.set(++this.last, steps);
    this.undoable.delete(this.last - MAX_CHANGES);
    return { change: this.last };
  }

  edit(changes: readonly FileEdits[], reason: Version["reason"]): Change {
    const texts = new Map<string, string>();
    for (const { file, edits } of changes) {
      const text = this.documents.textOf(file);
      if (text === undefined) throw notFound(file);
      const sorted = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
      if (sorted.some(({ end }) => end > text.length)) throw outOfDate(file);
      const overlap = sorted.some(({ start, end }, index) => end < start || start < (sorted[index - 1]?.end ?? 0));
      if (overlap || texts.has(file)) throw invalid(`overlapping edits to ${file}`);
      texts.set(file, applyEdits(text, sorted));
    }
    return this.replace(texts, reason);
  }

  undo({ change }: Change): void {
    const steps = this.undoable.get(change);
    const changed = steps?.find(({ file, after }) => this.documents.textOf(file) !== after);
    if (!steps || changed) {
      throw new Refusal("out-of-date", {
        en: "The text has changed since, so this cannot be undone here. File > Earlier versions has the text as it was.",
        fr: "Le texte a changé depuis : l’annulation n’est plus possible ici. Fichier > Versions précédentes garde le texte d’avant.",
      });
    }
    const texts = steps.flatMap(({ file, before }) => (before === undefined ? [] : [[file, before] as const]));
    this.documents.replace(new Map(texts), "restore");
    this.undoable.delete(change);
  }
}
