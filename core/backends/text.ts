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
