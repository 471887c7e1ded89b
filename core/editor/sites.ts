// Where new text can go without breaking what is there: between paragraphs and blocks, or between clauses.
import type { Unit } from "../compiler/unit";
import type { SourceFile, Span } from "../source/source-file";
import type { Definition } from "../syntax/tree";

/** A snippet pattern, with the line breaks that it needs at its place. */
export interface Landing {
  readonly at: number;
  readonly pattern: string;
}

export interface ClauseSite extends Span {
  readonly scope: string;
  /** `x` or `sub.x`. */
  readonly path: string;
  readonly clause: Definition;
}

export function clauseSites(unit: Unit): ClauseSite[] {
  return unit.blocks.flatMap(({ file, part, items }) =>
    items.flatMap((item) =>
      (item.kind === "scope-use" ? item.clauses : []).flatMap((clause) => {
        if (clause.kind !== "definition" || item.kind !== "scope-use") return [];
        const [start, end] = [part.body.start + clause.start, part.body.start + clause.end];
        const path = clause.target.map(({ text }) => text).join(".");
        return [{ file, start, end, scope: item.name.text, path, clause }];
      }),
    ),
  );
}

/** In a file, the last site that starts at or above an offset, or else the first below it. */
export function nearest<Site extends Omit<Span, "end">>(
  sites: readonly Site[],
  file: SourceFile,
  offset: number,
): Site | undefined {
  const here = sites.filter((site) => site.file.path === file.path);
  const lineEnd = endOfLine(file.text, offset);
  return here.findLast(({ start }) => start <= lineEnd) ?? here[0];
}

/** After the paragraph or block that holds an offset, with an empty line on each side. */
export function landBetweenParts(file: SourceFile, offset: number, pattern: string): Landing {
  const { text } = file;
  const part = file.parts.findLast(({ start }) => start <= offset);
  let at = part?.end ?? 0;
  if (part?.kind === "prose") {
    const lineStart = offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
    const emptyLine = text.slice(lineStart, part.end).search(/^[^\S\n]*$/m);
    if (emptyLine >= 0) at = lineStart + emptyLine;
  }
  const above = at === 0 ? 2 : /\n{0,2}$/.exec(text.slice(Math.max(0, at - 2), at))![0].length;
  const below = at === text.length || text[at] === "\n" ? "\n" : "\n\n";
  return { at, pattern: "\n".repeat(2 - above) + pattern + below };
}

/** After the clause that holds an offset, if it is one of that scope; otherwise in a `scope` of its own. */
export function landInScope(file: SourceFile, offset: number, unit: Unit, scope: string, clause: string): Landing {
  const use = `<scope> ${scope}:\n  ${clause}`;
  const block = unit.blocks.find(
    ({ file: { path }, part }) => path === file.path && part.start <= offset && offset < part.end && !part.isMetadata,
  );
  if (!block) return landBetweenParts(file, offset, `\`\`\`catala\n${use}\n\`\`\``);
  const { start: base, end: limit } = block.part.body;
  const lineEnd = endOfLine(file.text, offset);
  const item = block.items.findLast(({ start }) => base + start <= lineEnd) ?? block.items[0];
  if (!item) return { at: base, pattern: file.text.slice(base, limit).startsWith("\n") ? use : `${use}\n` };
  const isInScope = item.kind === "scope-use" && item.name.text === scope;
  const above = (isInScope && item.clauses.findLast(({ start }) => base + start <= lineEnd)) || item;
  // A comment at the end of the line stays with its own clause.
  const rest = file.text.slice(base + above.end, Math.min(endOfLine(file.text, base + above.end), limit));
  const at = base + above.end + (/^\s*(#(?!\[).*)?$/.test(rest) ? rest.length : 0);
  if (!isInScope) return { at, pattern: `\n\n${use}` };
  return { at, pattern: `${item.clauses.length > 0 ? "\n" : ""}\n  ${clause}` };
}

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}
