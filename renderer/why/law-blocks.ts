// Cuts law text into what a reader sees: paragraphs that flow, and tables that keep their columns.
import { isTableLine } from "../editor/typesetting";

export interface LawBlock {
  readonly isTable: boolean;
  readonly text: string;
}

/** A line end is only a space, unless the next line starts an item such as `(a)`, `2°` or `-`. */
const SOFT_BREAK = /\s*\n\s*(?!\s|[-*•] |\(\w{1,4}\) |\w{1,4}\) |\d{1,3}° |(?:\d{1,2}|[IVX]+)\.[ -])/g;

export function lawBlocks(passage: string): LawBlock[] {
  const blocks: LawBlock[] = [];
  for (const paragraph of passage.split(/\n[ \t]*\n+/).filter((each) => each.trim() !== "")) {
    const isTable = paragraph.split("\n").some(isTableLine);
    const last = blocks.at(-1);
    if (isTable && last?.isTable) blocks[blocks.length - 1] = { isTable, text: `${last.text}\n\n${paragraph}` };
    else blocks.push({ isTable, text: isTable ? paragraph : paragraph.trim().replace(SOFT_BREAK, " ") });
  }
  return blocks;
}
