// The commands' folder as an entry of the user's PATH, which each system keeps in its own way.
import { Refusal } from "../../core/service/reply";
import type { Sentences } from "../shell";

/** Adding twice adds once, and removing takes away nothing else. */
export interface PathEntry {
  /** What adding it changes, to end a sentence. */
  place(): Sentences;
  exists(): Promise<boolean>;
  add(): Promise<void>;
  remove(): Promise<void>;
}

export function unfitFolder(folder: string, character: string): Refusal {
  const shown = JSON.stringify(character);
  return new Refusal("refused", {
    en: `\`${folder}\` cannot go on the PATH, because its name holds ${shown}. Nothing was changed. Use Greffe’s own terminal.`,
    fr: `\`${folder}\` ne peut pas figurer dans le PATH, car son nom contient ${shown}. Rien n’a été modifié. Utilisez le terminal de Greffe.`,
  });
}
