// The parts of a literate file. Each covers whole lines, the last line end included, and together they cover the file.

/** Offsets in UTF-16 code units, the end excluded. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export type Part = Prose | Heading | CodeBlock | RawBlock | Directive;

export interface Prose extends Range {
  readonly kind: "prose";
}

export interface Heading extends Range {
  readonly kind: "heading";
  readonly level: number;
  readonly title: string;
  readonly identifier: string | undefined;
  readonly isArchive: boolean;
}

export interface CodeBlock extends Range {
  readonly kind: "code";
  readonly isMetadata: boolean;
  /** The text between the fences. */
  readonly body: Range;
}

/** Any other fenced block, cram tests included. */
export interface RawBlock extends Range {
  readonly kind: "raw";
  /** What follows the opening backquotes, trimmed. */
  readonly info: string;
  readonly body: Range;
}

export interface Word extends Range {
  readonly text: string;
}

export type Directive = ModuleDirective | UsingDirective | IncludeDirective;

export interface ModuleDirective extends Range {
  readonly kind: "module";
  readonly name: Word;
  readonly isExternal: boolean;
}

export interface UsingDirective extends Range {
  readonly kind: "using";
  readonly name: Word;
  readonly alias: Word | undefined;
}

export interface IncludeDirective extends Range {
  readonly kind: "include";
  readonly path: Word;
  /** A PDF or a Légifrance identifier, which names a legal text and includes nothing. */
  readonly isReference: boolean;
}
