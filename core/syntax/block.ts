import type { CodeBlock, Range } from "../source/parts";
import type { SourceFile, Span } from "../source/source-file";
import type { Item } from "./tree";

/** A block's tree at its place in a file. The ranges in `items` are relative to `part.body.start`. */
export interface ParsedBlock {
  readonly file: SourceFile;
  readonly part: CodeBlock;
  readonly items: readonly Item[];
}

/** The span of a range of the block's tree, or from the start of one range to the end of another. */
export function spanIn({ file, part }: ParsedBlock, first: Range, last: Range = first): Span {
  return { file, start: part.body.start + first.start, end: part.body.start + last.end };
}
