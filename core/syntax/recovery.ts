// Reads a block that has mistakes, chunk by chunk, and puts together as much of its tree as can be trusted.
import { startOfLine } from "../source/characters";
import type { Member } from "./attempt";
import type { Code } from "./builder";
import { afterAttributes, brokenOf, homeOf, indentationOf, terminalAt } from "./chunks";
import { keyword } from "./keywords";
import type { Container, SyntaxFault } from "./problems";
import { readChunk } from "./read-chunk";
import type { Token } from "./token";
import type { Item, ScopeUse } from "./tree";

/** An item, and the members that later chunks add to it. */
interface Growing {
  readonly item: Item;
  readonly added: Member[];
}

export function recover(code: Code): { items: Item[]; faults: SyntaxFault[] } {
  const items: Growing[] = [];
  const faults: SyntaxFault[] = [];
  /** Where the chunk before belonged, if it was out of place: a run of such chunks is one mistake. */
  let strayedFrom: Container | undefined;
  for (let at = 0; at < code.tokens.length;) {
    const word = afterAttributes(code, at);
    const home = homeOf(code.tokens, word);
    const head = home === "scope" ? bareScopeHead(items.at(-1)) : undefined;
    if (head) {
      faults.push(undeclared(code, word, head));
      items[items.length - 1] = {
        item: { kind: "broken", names: [head.name.text], start: head.start, end: head.end },
        added: [],
      };
    }
    const last = items.at(-1);
    const open = last && containerOf(last.item);
    const stray = home !== undefined && home !== "block" && home !== open ? home : undefined;
    // Under a broken head, nothing tells which members are at home.
    if (stray && stray !== strayedFrom && last?.item.kind !== "broken") faults.push(misplaced(code, word, stray, last));
    strayedFrom = stray;

    const chunk = readChunk(code, at, stray ?? open);
    for (const fault of chunk.faults) faults.push(fault);
    const next = code.tokens.slice(at, chunk.end);
    const own = next.filter((token) => token.start < (chunk.items[0]?.start ?? Infinity));
    for (const member of stray && own.length > 0 ? [brokenOf(own)] : chunk.members) {
      if (open) last.added.push(member);
      else if (member.kind === "broken") items.push({ item: member, added: [] });
    }
    for (const item of chunk.items) items.push({ item, added: [] });
    if (chunk.unread) {
      const current = items.at(-1);
      const isHead = (home === "block" && chunk.items.length === 0) || looksLikeHead(code, next.at(-1)!);
      if (!isHead && current && containerOf(current.item)) current.added.push(chunk.unread);
      else items.push({ item: chunk.unread, added: [] });
    }
    at = chunk.end;
  }
  return { items: items.map(grown), faults };
}

/** The members below a line such as `skope S:` must not be given to the item above it. */
function looksLikeHead({ text }: Code, last: Token): boolean {
  return last.text === ":" && indentationOf(text, last) === 0;
}

/** A `scope S:` with nothing under it yet. If a variable comes next, it was meant for the scope's declaration. */
function bareScopeHead(last: Growing | undefined): ScopeUse | undefined {
  if (last?.item.kind !== "scope-use" || last.item.condition) return undefined;
  return last.item.clauses.length + last.added.length === 0 ? last.item : undefined;
}

function undeclared({ language, tokens }: Code, at: number, head: ScopeUse): SyntaxFault {
  const { start, end } = tokens[at]!;
  const fix = [{ start: head.start, end: head.start, text: `${keyword(language, "declaration")} ` }];
  return {
    severity: "error",
    problem: { kind: "missing-declaration", scope: head.name.text },
    range: { start, end },
    fix,
  };
}

function containerOf({ kind }: Item): Container | undefined {
  return kind === "structure" || kind === "enumeration" || kind === "scope" || kind === "scope-use" ? kind : undefined;
}

const MEMBERS_KEY = { structure: "fields", enumeration: "cases", scope: "members", "scope-use": "clauses" } as const;

function grown({ item, added }: Growing): Item {
  if (added.length === 0) return item;
  const key = MEMBERS_KEY[containerOf(item)!];
  const members = (item as Partial<Record<typeof key, readonly Member[]>>)[key]!.concat(added);
  return { ...item, [key]: members, end: added.at(-1)!.end };
}

function misplaced(code: Code, at: number, home: Container, above: Growing | undefined): SyntaxFault {
  const { text, language, tokens } = code;
  const { start, end } = tokens[at]!;
  const fault = { severity: "error", range: { start, end } } as const;
  if (home !== "scope-use")
    return { ...fault, problem: { kind: "misplaced-member", written: text.slice(start, end), home } };

  const scope = above?.item.kind === "scope" ? above.item.name.text : undefined;
  const head = [0, 1, 2, 3, 4].find((ahead) => ["definition", "rule"].includes(terminalAt(tokens, at + ahead) ?? ""));
  const target = head === undefined ? undefined : tokens[at + head + 1];
  const problem = {
    kind: "clause-outside-scope",
    scope,
    variable: target?.kind === "name" ? target.text : undefined,
  } as const;
  if (!above || !scope) return { ...fault, problem };
  const line = text.indexOf("\n", (above.added.at(-1) ?? above.item).end) + 1 || startOfLine(text, start);
  return { ...fault, problem, fix: [{ start: line, end: line, text: `\n${keyword(language, "scope")} ${scope}:\n` }] };
}
