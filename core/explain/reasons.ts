// Describes the definitions of a step: which applied, how their conditions turned out, and the values that they used.
import type { Definition, Group } from "../calculus/program";
import type { Type } from "../resolve/types";
import { textOf } from "../source/position";
import type { Span } from "../source/source-file";
import type { Comparison } from "../syntax/tree";
import { childrenOf, withoutAttributes } from "../typing/children";
import type { Expression } from "../typing/expression";
import type { Value } from "../values/value";
import { articleOf } from "./article";
import type { Derivation, TermDerivation, Workings } from "./derivation";
import type { Shown } from "./shown";
import type { Address, Condition, Finding, Link, Rule } from "./steps";

/** How the things of a run become plain data. */
export interface Notation<Place> {
  placeOf(span: Span): Place;
  show(value: Value | undefined, type: Type): Shown | undefined;
  addressOf(derivation: Derivation): Address;
}

const STATUS_ORDER: readonly Rule<never>["status"][] = ["applied", "not-applicable", "overridden", "unreached"];

const OPPOSITE: Readonly<Record<Comparison, Finding["relation"]>> = {
  "=": "!=",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

export class Reasons<Place> {
  constructor(private readonly notation: Notation<Place>) {}

  /** Those that applied first. */
  rules(derivation: TermDerivation): Rule<Place>[] {
    return derivation.term.roots
      .flatMap((root) => this.rulesOf(derivation, root, false))
      .sort((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status));
  }

  plainRule(workings: Workings, e: Expression, span: Span = e.span): Rule<Place> {
    return {
      status: "applied",
      isException: false,
      place: this.notation.placeOf(span),
      article: articleOf(span),
      conditions: [],
      consequence: asWritten(e.span),
      isLiteral: isLiteral(e),
      value: this.notation.show(workings.values.get(e), e.type),
      uses: this.usesIn(workings, e),
    };
  }

  condition(workings: Workings, written: Expression): Condition<Place> {
    const e = withoutAttributes(written);
    const joinedBy = e.kind === "logical" && e.operator !== "xor" ? e.operator : undefined;
    const parts = joinedBy && {
      joinedBy,
      conditions: operandsOf(e, joinedBy).map((part) => this.condition(workings, part)),
    };
    return {
      text: onOneLine(e.span),
      place: this.notation.placeOf(e.span),
      holds: workings.values.get(e) as boolean | undefined,
      finding: this.finding(workings, e),
      parts,
      uses: parts ? [] : this.usesIn(workings, e),
    };
  }

  private rulesOf(derivation: TermDerivation, group: Group, isException: boolean): Rule<Place>[] {
    const above = group.exceptions.flatMap((exception) => this.rulesOf(derivation, exception, true));
    const unseen = above.some(({ status }) => status === "applied") ? "overridden" : "unreached";
    const statusOf = (definition: Definition): Rule<Place>["status"] => {
      const applies = derivation.considered.get(definition);
      return applies === undefined ? unseen : applies ? "applied" : "not-applicable";
    };
    const own = group.definitions.map((definition) => ({
      ...this.plainRule(derivation, definition.consequence, definition.head),
      status: statusOf(definition),
      isException,
      conditions: (definition.condition ? operandsOf(definition.condition, "and") : []).map((conjunct) =>
        // The condition of a `scope … under condition` block is shared, and may have been evaluated for another definition.
        this.condition(derivation.considered.has(definition) ? derivation : NOTHING_SEEN, conjunct),
      ),
    }));
    return [...above, ...own];
  }

  private finding(workings: Workings, e: Expression): Finding | undefined {
    if (e.kind === "unary" && e.operator === "not") return this.finding(workings, withoutAttributes(e.operand));
    const holds = workings.values.get(e);
    if (e.kind !== "comparison" || holds === undefined) return undefined;
    const [left, right] = [e.left, e.right].map((side) => this.notation.show(workings.values.get(side), side.type));
    return left && right && { left, relation: holds ? e.operator : OPPOSITE[e.operator], right };
  }

  private usesIn(workings: Workings, root: Expression): Link<Place>[] {
    const { placeOf, show, addressOf } = this.notation;
    const links = new Map<string, Link<Place>>();
    const visit = (e: Expression): void => {
      const uses = workings.uses.get(e) ?? [];
      // A list is shown once, and not again member by member.
      const isMember = e.kind === "local" && uses.length > 1 && e.type.kind === "structure";
      for (const { value, derivation } of isMadeUp(e) || isMember ? [] : uses) {
        const step = derivation && addressOf(derivation);
        const link = { text: onOneLine(e.span), value: show(value, e.type), place: placeOf(e.span), step };
        const key = JSON.stringify([link.text, link.value, step]);
        if (!links.has(key)) links.set(key, link);
      }
      // What these are made of is one step further down.
      const isWhole =
        uses.length > 0 &&
        (e.kind === "scope-call" ||
          ((e.kind === "field" || e.kind === "tuple-member") && (uses[0]!.derivation || isName(e.operand))));
      const isCallee = e.kind === "field" && e.type.kind === "function";
      if (!isWhole && !isCallee) childrenOf(e).forEach(visit);
    };
    visit(root);
    return [...links.values()];
  }
}

const NOTHING_SEEN: Workings = { values: new Map(), uses: new Map() };

/** A name that the compiler made up, such as the element that `contains` looks at, has nothing to show. */
export function isMadeUp(e: Expression): boolean {
  return e.kind === "local" && textOf(e.span).replace(/[()\s]/g, "") !== e.local.name;
}

export function isLiteral(e: Expression): boolean {
  return (
    ["literal", "attributed", "case", "structure", "list", "tuple"].includes(e.kind) && childrenOf(e).every(isLiteral)
  );
}

function operandsOf(joined: Expression, operator: "and" | "or"): Expression[] {
  const e = withoutAttributes(joined);
  return e.kind === "logical" && e.operator === operator
    ? [...operandsOf(e.left, operator), ...operandsOf(e.right, operator)]
    : [e];
}

function isName(e: Expression): boolean {
  return (
    e.kind === "local" ||
    e.kind === "variable" ||
    ((e.kind === "field" || e.kind === "tuple-member") && isName(e.operand))
  );
}

function onOneLine(span: Span): string {
  return withoutOuterBrackets(
    textOf(span)
      .replace(/#(?!\[).*/g, "")
      .replace(/\s+/g, " "),
  );
}

/** `(a > b)` gives `a > b`. `(a) + (b)` and the tuple `(a, b)` stay as they are. */
function withoutOuterBrackets(code: string): string {
  const inner = /^\((.*)\)$/.exec(code)?.[1];
  if (inner === undefined) return code;
  let depth = 0;
  for (const [mark] of inner.matchAll(/[()]|,(?!\d)/g)) {
    depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
    if (depth < 0 || (depth === 0 && mark === ",")) return code;
  }
  return withoutOuterBrackets(inner.trim());
}

/** With its line breaks, and without the indentation that its lines share. */
export function asWritten(span: Span): string {
  const [first = "", ...rest] = textOf(span).split("\n");
  const shared = rest.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return [first, ...rest.map((line) => line.slice(shared))].join("\n");
}
