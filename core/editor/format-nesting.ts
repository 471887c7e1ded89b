// Follows the constructs that are open along a block's tokens, to tell how far each line is indented. It needs no
// tree, so it works on half-written code.
import { PRECEDENCE } from "../syntax/operations";
import { endsValue, terminalOf, type Token } from "../syntax/token";

export const STEP = 2;

interface Construct {
  readonly opener: string;
  /** The indentation of a line that starts with one of its own words, such as `else` or `)`. */
  readonly own: number;
  /** The indentation of any other line inside it. */
  inner: number;
  /** Its words that may still come, in order. */
  awaited: readonly string[];
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

const OWN_WORDS = new Map<string, readonly string[]>([
  ["if", ["then", "else"]],
  ["let", ["equals", "in"]],
  ["assertion", ["in"]],
  ["match", ["with pattern", "--"]],
  ["exists", ["such"]],
  ["for", ["we have"]],
  ["list of", ["such"]],
  ["map each", ["such", "to"]],
  ["combine", ["in", "initially", "with"]],
  ["content", ["such", "is", "or if list empty"]],
]);

/** The constructs that an infix operator ends, when its precedence is no higher than theirs. */
const OPERAND_LEVELS = new Map([...PRECEDENCE, ["of", Infinity]]);

/** Words that a construct can end without. */
const OPTIONAL = new Set([",", "is", "or if list empty"]);
const INDENTED_WORDS = new Set(["equals", "such", "we have", "to", "is", "or if list empty"]);
const CLAUSE_WORDS = new Set(["label", "exception", "definition", "rule"]);
const MEMBER_WORDS = new Set(["data", "input", "context", "internal"]);
const ENDS_A_MEMBER = new Set(["fulfilled", "up", "down", "date", "condition", "anything"]);

/** Give it each token in turn, leaving out comments and attributes. */
export class Nesting {
  private open: Construct[] = [];
  /** What the current item declares, or "clauses" under `scope S:`. */
  private item: string | undefined;
  private inExpression = false;
  private line = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  /** The indentation that the token has if it starts a line, as `startsLine` says that it does. */
  step(at: number, startsLine: boolean): number {
    const word = this.word(at)!;
    const indentation = this.startOfItem(at) ?? this.startOfMember(at) ?? this.continuation(at) ?? this.inner(at);
    if (startsLine) this.line = indentation;
    if (word in CLOSERS) this.push(word, this.line, word === "{" ? ["--", "}"] : [",", ";", CLOSERS[word]!]);
    else if (this.inExpression) this.openInExpression(at, startsLine);
    else this.openInHead(at);
    return indentation;
  }

  /** The indentation of any line that goes on with the innermost construct. */
  get within(): number {
    return this.open.at(-1)?.inner ?? 0;
  }

  /** The indentation of what most likely comes after the token at an index: after a whole value, the next part. */
  after(at: number): number {
    const last = this.tokens[at];
    if (this.word(at) === "with pattern" && this.open.at(-1)?.opener === "match") return this.open.at(-1)!.own;
    if (!last || !(endsValue(last) || ENDS_A_MEMBER.has(terminalOf(last)))) return this.within;
    const waiting = this.open.findLast(({ awaited }) => awaited.some((word) => !OPTIONAL.has(word)));
    if (waiting && waiting.opener !== "item") return waiting.own + (waiting.opener in CLOSERS ? STEP : 0);
    return this.item === "value" && this.inExpression ? 0 : this.item === undefined ? 0 : STEP;
  }

  private startOfItem(at: number): number | undefined {
    const word = this.word(at);
    const isUse = word === "scope" && this.word(at - 1) !== "declaration" && !this.isSubscope(at);
    if (word !== "declaration" && !isUse) return undefined;
    const declared = this.word(at + 1) ?? "";
    this.item = isUse ? "clauses" : ["structure", "enumeration", "scope"].includes(declared) ? declared : "value";
    this.open = [{ opener: "item", own: 0, inner: STEP, awaited: [] }];
    this.inExpression = false;
    return 0;
  }

  /** Whether a `scope` follows the name of a member, rather than the type or state that ends one. */
  private isSubscope(at: number): boolean {
    if (this.item !== "scope" || this.word(at - 1) !== "<name>") return false;
    return !["content", "state", "list of", "optional of"].includes(this.word(at - 2) ?? "");
  }

  private startOfMember(at: number): number | undefined {
    if (!this.isMemberStart(at)) return undefined;
    this.open = [{ opener: "member", own: STEP, inner: 2 * STEP, awaited: [] }];
    this.inExpression = false;
    return STEP;
  }

  private isMemberStart(at: number): boolean {
    const [previous, word, next] = [this.word(at - 1), this.word(at)!, this.word(at + 1)];
    if (CLAUSE_WORDS.has(word) || MEMBER_WORDS.has(word)) return true;
    switch (this.item) {
      case "structure":
        return word === "condition";
      case "enumeration":
        return word === "--";
      case "scope":
        return word === "output" || (word === "<name>" && next === "scope" && this.isSubscope(at + 1));
      case "clauses":
        if (word === "date") return previous !== "sum";
        return word === "assertion" && (!this.inExpression || endsValue(this.tokens[at - 1]!));
      default:
        return false;
    }
  }

  /** When the token is a word of an open construct, closes what is inside that one. */
  private continuation(at: number): number | undefined {
    const word = this.word(at)!;
    const next = this.word(at + 1);
    if (word === "then" && this.word(at - 1) === "or if list empty") return undefined;
    if ((word === "with" && next === "{") || (word === "with pattern" && next === "<capitalized>")) return undefined;
    if (this.tokens[at]!.kind !== "keyword" && this.tokens[at]!.kind !== "punctuation") return undefined;
    const depth = this.open.findLastIndex(({ opener, awaited }) => opener in CLOSERS || awaited.includes(word));
    const construct = this.open[depth];
    if (!construct?.awaited.includes(word)) return undefined;
    if (word === ":" && this.open.slice(depth).some(({ awaited }) => awaited.includes("--")) && this.isInArmHead(at))
      return undefined;

    const { opener, own, awaited } = construct;
    const isLast = word === CLOSERS[opener] || word === ":" || (word === "in" && opener !== "combine");
    this.open.length = isLast ? depth : depth + 1;
    if (word === ":" || word === "consequence") this.inExpression = false;
    if (word === "," || word === ";") return construct.inner;
    if (word !== "--") construct.awaited = awaited.slice(awaited.indexOf(word) + 1);
    else if (opener === "{") return (construct.inner = own + 2 * STEP) - STEP;
    return INDENTED_WORDS.has(word) ? own + STEP : own;
  }

  /** Tells the colon of an arm from the one that ends `scope S under condition …`. */
  private isInArmHead(at: number): boolean {
    while (--at > 0 && this.word(at) !== ":") if (this.word(at) === "--") return true;
    return false;
  }

  private inner(at: number): number {
    const word = this.word(at)!;
    const level = this.infixLevel(at);
    if (level) while ((OPERAND_LEVELS.get(this.open.at(-1)?.opener ?? "") ?? 0) >= level) this.open.pop();
    if (this.inExpression) return this.within + (word === "of" || this.word(at - 1) === "." ? STEP : 0);
    if (word === "state" || word === "equals") while (this.open.at(-1)?.opener === "depends on") this.open.pop();
    // The main words of a clause line up with its first.
    const isMain = word === "under condition" || (this.item === "clauses" && ["equals", "fulfilled"].includes(word));
    return isMain ? (this.open[0]?.own ?? 0) : this.within;
  }

  private infixLevel(at: number): number | undefined {
    return at > 0 && endsValue(this.tokens[at - 1]!) ? PRECEDENCE.get(this.word(at)!) : undefined;
  }

  private openInHead(at: number): void {
    const word = this.word(at)!;
    const isUse = this.open.at(-1)?.opener === "item";
    if (word === "under condition") this.push(word, this.line, [isUse ? ":" : "consequence"]);
    else if (word === "equals" || word === "assertion" || word === "depends on") this.push(word, this.line, []);
    this.inExpression = word === "under condition" || word === "equals" || word === "assertion";
  }

  private openInExpression(at: number, startsLine: boolean): void {
    const [previous, word] = [this.word(at - 1), this.word(at)!];
    if (word === "of" && previous !== "content" && previous !== "output") return this.push(word, this.line, [","]);
    // The rest of its right operand goes under an operator that starts a line.
    if (startsLine && this.infixLevel(at)) return this.push(word, this.line, []);
    const awaited = OWN_WORDS.get(word);
    if (!awaited || (word === "content" && this.word(at + 1) !== "of")) return;
    const chained = word === "if" && previous === "else" && !startsLine && this.open.at(-1)?.opener === "if";
    const own = chained ? this.open.pop()!.own : startsLine ? this.line : Math.min(this.within, this.line + STEP);
    this.push(word, own, awaited);
  }

  private push(opener: string, own: number, awaited: readonly string[]): void {
    this.open.push({ opener, own, inner: own + STEP, awaited });
  }

  private word(at: number): string | undefined {
    const token = this.tokens[at];
    return token && terminalOf(token);
  }
}
