import type { Language } from "./language";
import type { Heading, Part, Range } from "./parts";

/** One version of a file's text, split into its parts. */
export interface SourceFile extends SourceText {
  readonly parts: readonly Part[];
  /** The offset at which each line starts. */
  readonly lineStarts: readonly number[];
  /** For each heading in order: those that enclose it, outermost first, then itself. */
  readonly trails: readonly (readonly Heading[])[];
}

export interface SourceText {
  /** Where the file is: an absolute path, or `libcatala/…` for the standard library. */
  readonly path: string;
  /** How messages name it, usually relative to the project's root. */
  readonly name: string;
  readonly language: Language;
  readonly text: string;
}

export interface Span extends Range {
  readonly file: SourceFile;
}
