// What completion offers, as plain data.
import type { NameKind } from "../entities";
import type { Snippet } from "../snippet";

export interface Completions {
  /** An option replaces the text from here to the cursor. */
  readonly start: number;
  /** Not yet narrowed by what has been typed. */
  readonly options: readonly Option[];
  /** Few things can be written here, so they are worth showing before a letter is typed. */
  readonly isNarrow: boolean;
}

export interface Option {
  readonly label: string;
  readonly kind: NameKind | "keyword" | "type" | "snippet" | "file";
  /** A type, in the file's language. */
  readonly detail?: string | undefined;
  readonly doc?: string | undefined;
  /** Inserted in place of the label. Its later lines are indented from the line where it starts. */
  readonly snippet?: Snippet | undefined;
  /** Among options that match equally well, the higher comes first. 0 by default. */
  readonly priority?: number | undefined;
}

export type Offer = Omit<Completions, "start">;

export function narrow(options: readonly Option[]): Offer {
  return { options, isNarrow: true };
}

export function broad(...lists: readonly (readonly Option[])[]): Offer {
  return { options: lists.flat(), isNarrow: false };
}
