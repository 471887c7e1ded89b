// One run of the generated parser over some tokens: it reads them all, or tells where it stopped.
import { Builder, type Code, Stuck } from "./builder";
import { parse, type StartRule, TERMINALS } from "./generated/parser";
import type { Container, SyntaxFault } from "./problems";
import { terminalOf } from "./token";
import type { Case, Clause, Field, Item, SubscopeMember, VariableMember } from "./tree";

export type Member = Field | Case | VariableMember | SubscopeMember | Clause;

export interface Success {
  readonly kind: "read";
  /** What continues the item that was open. */
  readonly members: readonly Member[];
  readonly items: readonly Item[];
  readonly faults: readonly SyntaxFault[];
}

export interface Failure {
  readonly kind: "stuck";
  /** The first token that cannot continue, or the number of tokens if they ran out. */
  readonly index: number;
  /** The terminals that could have stood there. */
  readonly expected: ReadonlySet<string>;
}

export type Attempt = Success | Failure | { readonly kind: "too-deep" };

export function attempt(code: Code, within: Container | undefined): Attempt {
  return run(code, within, false);
}

/** Reads a whole block that has no syntax error, faster for not keeping track of where one might be. */
export function attemptBlock(code: Code): Success | undefined {
  const outcome = run(code, undefined, true);
  return outcome.kind === "read" ? outcome : undefined;
}

function run(code: Code, within: Container | undefined, isSilent: boolean): Attempt {
  const builder = new Builder(code);
  try {
    const startRule = within ? START_RULES[within] : "Block";
    const read = parse(inputOf(code), { startRule, builder, peg$silentFails: Number(isSilent) });
    return { kind: "read", ...(read as Pick<Success, "members" | "items">), faults: [...builder.faults.values()] };
  } catch (thrown) {
    if (thrown instanceof RangeError) return { kind: "too-deep" };
    if (!(thrown instanceof Stuck)) throw thrown;
    const expected = new Set(thrown.expected.map(({ text }) => TERMINALS[text.charCodeAt(0)]!));
    return { kind: "stuck", index: thrown.index, expected };
  }
}

const START_RULES: Readonly<Record<Container, StartRule>> = {
  structure: "InStructure",
  enumeration: "InEnumeration",
  scope: "InScope",
  "scope-use": "InScopeUse",
};

const CHARACTERS = new Map(TERMINALS.map((terminal, index) => [terminal, String.fromCharCode(index)]));
/** For the tokens that no rule accepts. */
const NO_TERMINAL = String.fromCharCode(TERMINALS.length);

function inputOf({ tokens }: Code): string {
  const characters = tokens.map((token) => CHARACTERS.get(terminalOf(token)) ?? NO_TERMINAL);
  characters.push(CHARACTERS.get("<end>")!);
  return characters.join("");
}
