import type { ParsedBlock } from "../syntax/block";
import type { Broken, Item } from "../syntax/tree";

/**
 * What an earlier error may have hidden. A name that seems undeclared or undefined is not reported while it is in
 * doubt, so that one mistake gives one message.
 */
export interface Doubts {
  /** The identifiers in text that could not be read, and the modules that could not be loaded. */
  readonly names: ReadonlySet<string>;
  /** A module is missing or broken, so any name may have come from it. */
  readonly imports: boolean;
  /** An included file is missing, so anything may have been in it. */
  readonly everything: boolean;
}

export function isInDoubt(doubts: Doubts, name: string): boolean {
  return doubts.everything || doubts.names.has(name);
}

export function unreadNames(blocks: readonly ParsedBlock[]): string[] {
  return blocks.flatMap(({ items }) => items.flatMap(brokenParts)).flatMap((broken) => broken.names);
}

export function brokenParts(item: Item): Broken[] {
  const broken = (parts: readonly { readonly kind: string }[]): Broken[] =>
    parts.filter((part): part is Broken => part.kind === "broken");
  switch (item.kind) {
    case "broken":
      return [item];
    case "structure":
      return broken(item.fields);
    case "enumeration":
      return broken(item.cases);
    case "scope":
      return broken(item.members);
    case "scope-use":
      return broken(item.clauses);
    case "external":
    case "toplevel":
      return [];
  }
}
