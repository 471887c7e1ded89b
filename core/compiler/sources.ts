// Keeps files parsed. A new version of a file reuses the trees of the blocks whose text has not changed.
import type { AnyDiagnostic } from "../report/wording/describe";
import { readSource } from "../source/literate";
import type { CodeBlock, IncludeDirective, ModuleDirective, UsingDirective } from "../source/parts";
import type { SourceFile, SourceText } from "../source/source-file";
import { type ParsedBlock, spanIn } from "../syntax/block";
import { withLikelyScope } from "../syntax/likely-scope";
import { parseBlock } from "../syntax/parse";

export interface ParsedFile {
  readonly file: SourceFile;
  readonly blocks: ReadonlyMap<CodeBlock, ParsedBlock>;
  /** All that a request needs of a file whose program is already made. */
  readonly directives: readonly (IncludeDirective | ModuleDirective | UsingDirective)[];
  /** In the order of the text. */
  readonly diagnostics: readonly AnyDiagnostic[];
}

type Tree = ReturnType<typeof parseBlock>;

interface Version extends ParsedFile {
  readonly trees: ReadonlyMap<string, Tree>;
}

/** A file as the host gives it, or as a request does. One of each is kept, so that a cram test's text evicts nothing. */
export type Origin = "host" | "request";

export class Sources {
  private readonly versions = new Map<string, Partial<Record<Origin, Version>>>();

  parse(source: SourceText, origin: Origin): ParsedFile {
    const key = [source.path, source.name, source.language].join("\0");
    const kept = this.versions.get(key) ?? {};
    const earlier = Object.values(kept);
    const version = earlier.find(({ file }) => file.text === source.text) ?? parseFile(source, earlier);
    this.versions.set(key, { ...kept, [origin]: version });
    return version;
  }
}

function parseFile(source: SourceText, earlier: readonly Version[]): Version {
  const { file, diagnostics: literate } = readSource(source);
  const trees = new Map<string, Tree>();
  const blocks = new Map<CodeBlock, ParsedBlock>();
  const faults = new Map<ParsedBlock, Tree["faults"]>();
  const diagnostics: AnyDiagnostic[] = [...literate];
  for (const part of file.parts) {
    if (part.kind !== "code") continue;
    const offset = part.body.start;
    const text = file.text.slice(offset, part.body.end);
    const tree = earlier.find((version) => version.trees.has(text))?.trees.get(text) ?? parseBlock(text, file.language);
    const block = { file, part, items: tree.items };
    trees.set(text, tree);
    blocks.set(part, block);
    if (tree.faults.length > 0) faults.set(block, tree.faults);
  }
  for (const [block, ofBlock] of faults) {
    const offset = block.part.body.start;
    for (const fault of ofBlock) {
      const { severity, problem, range, fix } = withLikelyScope(fault, block, blocks.values());
      const moved = fix?.map((edit) => ({ ...edit, start: offset + edit.start, end: offset + edit.end }));
      diagnostics.push({ severity, problem, spans: [spanIn(block, range)], fix: moved });
    }
  }
  diagnostics.sort((a, b) => (a.spans[0]?.start ?? 0) - (b.spans[0]?.start ?? 0));
  const directives = file.parts.filter(
    (part) => part.kind === "include" || part.kind === "module" || part.kind === "using",
  );
  return { file, blocks, directives, diagnostics, trees };
}
