// Lines of generated code.

export function indent(lines: readonly string[], by = "    "): string[] {
  return lines.map((line) => (line === "" ? line : by + line));
}

/** Joins groups of lines with empty lines between them, leaving out empty groups. */
export function paragraphs(groups: readonly (readonly string[])[], gap = 1): string[] {
  const between = Array<string>(gap).fill("");
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index > 0 ? [...between, ...group] : group));
}

export function fileText(lines: readonly string[]): string {
  return `${lines.join("\n")}\n`;
}

const WIDTH = 120;

/**
 * Breaks a long line of code after opening brackets and commas, so that each argument that does not fit gets lines of
 * its own. It knows of `()`, `[]` and double-quoted strings, which is enough for C, Java and Python.
 */
export function wrap(line: string, by = "    "): string[] {
  const margin = /^ */.exec(line)![0];
  if (line.length <= WIDTH || /^(#|\/\/)/.test(line.slice(margin.length))) return [line];
  const cuts = widestBrackets(line);
  if (!cuts || margin.length > WIDTH / 2) return [line];
  const items = cuts.slice(1).map((end, index) => line.slice(cuts[index], end).trim());
  const lines = items.every((item) => item.length < 32) ? filled(items, WIDTH - margin.length - by.length) : items;
  return [
    ...wrap(line.slice(0, cuts[0]), by),
    ...lines.flatMap((item) => wrap(margin + by + item, by)),
    ...wrap(margin + line.slice(cuts.at(-1)), by),
  ];
}

/** Joins items with spaces into lines of at most this width. */
export function filled(items: readonly string[], width = WIDTH - 12): string[] {
  const lines: string[] = [];
  for (const item of items) {
    if (lines.length > 0 && lines.at(-1)!.length + item.length < width) lines[lines.length - 1] += ` ${item}`;
    else lines.push(item);
  }
  return lines;
}

/** Where to cut inside the widest outermost pair of brackets: at its start, after each comma, and at its end. */
function widestBrackets(line: string): number[] | undefined {
  const width = (cuts: number[] | undefined): number => (cuts ? cuts.at(-1)! - cuts[0]! : 24);
  let widest: number[] | undefined;
  let cuts: number[] = [];
  let depth = 0;
  /** Inside type arguments, whose brackets have no space before them. */
  let typeDepth = 0;
  for (const { 0: token, index } of line.matchAll(/"(?:[^"\\]|\\.)*"|(?<=[\w.])[<>]|(?<=>)>|[()[\],]/g)) {
    if (token === "<" || token === ">") {
      typeDepth = Math.max(0, typeDepth + (token === "<" ? 1 : -1));
    } else if (token === "(" || token === "[") {
      if (depth++ === 0) cuts = [index + 1];
    } else if (token === ")" || token === "]") {
      if (depth === 0 || --depth > 0) continue;
      cuts.push(index);
      if (width(cuts) > width(widest)) widest = cuts;
    } else if (token === "," && depth === 1 && typeDepth === 0) {
      cuts.push(index + 1);
    }
  }
  return widest;
}
