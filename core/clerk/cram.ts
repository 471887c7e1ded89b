// Cram blocks as text: finding them, the form in which an output is recorded, and replacing one.
import { applyEdits, type TextEdit } from "../source/diagnostic";
import { readSource } from "../source/literate";
import type { Range } from "../source/parts";
import type { SourceFile } from "../source/source-file";

export interface CramBlock extends Range {
  readonly index: number;
  /** The first line, without its line end. Empty if the block has no line. */
  readonly command: Range;
  /** Whole lines, up to the closing fence. */
  readonly output: Range;
  /** False if its closing fence is missing, so that it runs over the rest of the file or over another block. */
  readonly isClosed: boolean;
}

export function cramBlocks({ text, parts }: SourceFile): CramBlock[] {
  return parts
    .flatMap((part) =>
      part.kind === "raw" && part.info === "catala-test-cli" && text.startsWith("```catala", part.start) ? [part] : [],
    )
    .map(({ start, end, body }, index) => {
      const content = text.slice(body.start, body.end);
      const [line, command] = /^([^\r\n]*)\r?\n?/.exec(content)!;
      return {
        start,
        end,
        index,
        command: { start: body.start, end: body.start + command!.length },
        output: { start: body.start + line.length, end: body.end },
        isClosed: body.end < end && !/^```/m.test(content),
      };
    });
}

/** What follows `$ catala`, or nothing if the line is not a command. */
export function commandOf(line: string): string | undefined {
  return /^\$\s*catala(.*)$/s.exec(line)?.[1]!.trim();
}

/** The same on every system, and unable to close its block. */
export function recordedForm(output: string, status: number): string {
  const text = output
    .replaceAll("\r", "")
    .replace(/(?<=^|\n)```/g, "\\```")
    .replace(/"CM0(\|[0-9a-f]{8}){3}"/gi, '"CMX|XXXXXXXX|XXXXXXXX|XXXXXXXX"')
    .replace(/\\\\?/g, "/");
  return (text === "" || text.endsWith("\n") ? text : `${text}\n`) + (status === 0 ? "" : `#return code ${status}#\n`);
}

/** The edit that records a new output in a file's cram block. Nothing if there is no such block, or it is not closed. */
export function acceptOutput(text: string, index: number, output: string): TextEdit | undefined {
  return outputEdits(blocksOf(text), new Map([[index, output]]))[0];
}

/** The text with new outputs, by the index of their blocks. Nothing else changes. */
export function withOutputs(text: string, outputs: ReadonlyMap<number, string>): string {
  return applyEdits(text, outputEdits(blocksOf(text), outputs));
}

export function outputEdits(blocks: readonly CramBlock[], outputs: ReadonlyMap<number, string>): TextEdit[] {
  return blocks
    .filter(({ index, isClosed }) => isClosed && outputs.has(index))
    .map(({ index, output }) => ({ ...output, text: outputs.get(index)! }));
}

/** Fences are the same in every language. */
function blocksOf(text: string): CramBlock[] {
  return cramBlocks(readSource({ path: "", name: "", language: "en", text }).file);
}
