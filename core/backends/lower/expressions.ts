// Typed expressions to terms.
import { BOOLEAN, INTEGER, type Type } from "../../resolve/types";
import type { Span } from "../../source/source-file";
import type { Assertion, Binder, Expression, ExpressionOf, PerElement } from "../../typing/expression";
import { literalValue } from "../../values/operations";
import { block, conditional, contentOf, elementOf, listOf, member, named, read } from "./build";
import { lowerCall, lowerScopeCall, lowerToplevel } from "./calls";
import type { Context } from "./context";
import type { Arm, Constant, Local } from "./operation";
import { originOf } from "./origin";
import type { Branch, Step, Term } from "./term";
import { freeLocals } from "./traversal";

/** What to make of each expression that can give the result. */
export interface Tail {
  readonly type: Type;
  lower(e: Expression): Term;
}

/** A longer chain of operators is cut with a binding, so that its length does not become depth. */
const LONGEST_CHAIN = 24;

const ALWAYS_COMPARABLE: ReadonlySet<Type["kind"]> = new Set(["boolean", "integer", "decimal", "money", "date"]);

export function lowerExpression(e: Expression, context: Context): Term {
  const { type } = e;
  const lower = (part: Expression): Term => lowerExpression(part, context);
  switch (e.kind) {
    case "invalid":
      throw new Error("A program with errors cannot be lowered.");
    case "attributed":
    case "let":
    case "assert":
    case "if":
    case "match":
      return lowerTails(e, context, { type, lower });
    case "literal":
      return { kind: "constant", value: literalValue(e.literal) as Constant, type };
    case "position":
      return context.position(e.span);
    case "external-literal":
      return { kind: "external-literal", external: e.external, json: e.json, at: context.place(e.span), type };
    case "impossible":
      return { kind: "fail", error: "impossible", at: context.place(e.span), note: e.note, type };
    case "local":
      return read(context.local(e.local));
    case "variable": {
      const { local, mayBeEmpty } = context.variables.get(e.variable)!;
      return mayBeEmpty ? { kind: "required", at: context.place(e.span), operands: [read(local)], type } : read(local);
    }
    case "toplevel":
      return lowerToplevel(e);
    case "unary":
      return { kind: "unary", operator: e.operator, operands: [lower(e.operand)], type };
    case "arithmetic":
    case "logical":
    case "concatenation":
      return lowerChain(e, context);
    case "comparison": {
      const at = ALWAYS_COMPARABLE.has(e.left.type.kind) ? undefined : context.place(e.sign);
      return { kind: "comparison", operator: e.operator, at, operands: [lower(e.left), lower(e.right)], type };
    }
    case "list":
    case "tuple":
    case "structure":
      return { kind: e.kind, operands: e.members.map(lower), type };
    case "zip":
      return { kind: "zip", at: context.place(e.span), operands: e.members.map(lower), type };
    case "case":
      return { kind: "case", index: e.index, operands: e.content ? [lower(e.content)] : [], type };
    case "field":
      return { kind: "field", field: e.field, operands: [lower(e.operand)], type };
    case "tuple-member":
      return { kind: "tuple-member", index: e.index, operands: [lower(e.operand)], type };
    case "replace":
      return lowerReplacement(e, context);
    case "call":
      return lowerCall(e, context, lower);
    case "scope-call":
      return lowerScopeCall(e, context, lower);
    case "map":
    case "filter":
    case "find":
    case "exists":
    case "for-all": {
      const list = lower(e.list);
      return { kind: e.kind, list, ...lowerEach(e.each, list, context), type };
    }
    case "combine": {
      const [initial, list] = [lower(e.initial), lower(e.list)];
      const steps: Step[] = [];
      const accumulator = bindWhole(e.accumulator, type, "accumulator", steps, context);
      const { element, body } = lowerEach(e.each, list, context);
      return { kind: "fold", initial, list, accumulator, element, body: block(steps, body), type };
    }
    case "extremum":
    case "sort":
      return lowerOrdering(e, context);
  }
}

/** Goes through bindings, conditionals and matches, down to the expressions that can give the result. */
export function lowerTails(e: Expression, context: Context, tail: Tail): Term {
  const steps: Step[] = [];
  while (e.kind === "attributed" || e.kind === "let" || e.kind === "assert") {
    if (e.kind === "assert") steps.push(lowerAssertion(e.assertion, context));
    if (e.kind === "let") {
      const value = lowerExpression(e.value, context);
      const members: Step[] = [];
      steps.push({ kind: "let", local: bindWhole(e.binder, value.type, "parts", members, context), value }, ...members);
    }
    e = e.kind === "attributed" ? e.operand : e.body;
  }
  if (e.kind === "match") return block(steps, lowerMatch(e, context, tail));
  if (e.kind !== "if") return block(steps, tail.lower(e));
  const branches: Branch[] = [];
  for (; e.kind === "if"; e = e.otherwise) {
    branches.push({ condition: lowerExpression(e.condition, context), then: lowerTails(e.then, context, tail) });
  }
  return block(steps, conditional(branches, lowerTails(e, context, tail), tail.type));
}

export function lowerAssertion({ condition, span, note }: Assertion, context: Context): Step {
  const failure = { error: "assertion-failed", at: context.place(span), note } as const;
  return { kind: "check", condition: lowerExpression(condition, context), failure };
}

function lowerMatch(e: ExpressionOf<"match">, context: Context, tail: Tail): Term {
  const scrutinee = lowerExpression(e.scrutinee, context);
  const arms = e.arms
    .filter((arm) => arm.cases.length > 0)
    .map(({ cases, binder, body: source }): Arm<Term> => {
      if (binder.length === 0) return { cases, content: undefined, body: lowerTails(source, context, tail) };
      const steps: Step[] = [];
      const content = bindWhole(binder, contentOf(scrutinee.type, cases[0]!), "content", steps, context);
      const body = block(steps, lowerTails(source, context, tail));
      return { cases, content: freeLocals(body).includes(content) ? content : undefined, body };
    });
  return { kind: "match", scrutinee, arms, type: tail.type };
}

type Link = ExpressionOf<"arithmetic" | "logical" | "concatenation">;

function lowerChain(last: Link, context: Context): Term {
  const links: Link[] = [];
  let first: Expression = last;
  while (first.kind === "arithmetic" || first.kind === "logical" || first.kind === "concatenation") {
    links.push(first);
    first = first.left;
  }
  const steps: Step[] = [];
  let left = lowerExpression(first, context);
  links.reverse().forEach((link, index) => {
    if (index > 0 && index % LONGEST_CHAIN === 0) left = named("so_far", left, steps);
    const isDivision = link.kind === "arithmetic" && link.operator === "/";
    if (isDivision && hasBranches(link.right)) {
      // Each branch divides by itself, so that a zero is blamed on the branch that gave it.
      const dividend = named("dividend", left, steps);
      const divide = (right: Expression): Term => lowerLink({ ...link, right }, dividend, context);
      left = lowerTails(link.right, context, { type: link.type, lower: divide });
    } else {
      left = lowerLink(link, left, context);
    }
  });
  return block(steps, left);
}

function hasBranches(e: Expression): boolean {
  while (e.kind === "attributed" || e.kind === "let" || e.kind === "assert")
    e = e.kind === "attributed" ? e.operand : e.body;
  return e.kind === "if" || e.kind === "match";
}

function lowerLink(e: Link, left: Term, context: Context): Term {
  const { type } = e;
  const operands = [left, lowerExpression(e.right, context)] as const;
  if (e.kind === "concatenation") return { kind: "concatenation", operands, type };
  if (e.kind === "logical") return { kind: "logical", operator: e.operator, operands, type };
  const { operator, rounding } = e;
  const span = operator === "/" ? originOf(e.right, context.program) : type.kind === "date" ? e.sign : undefined;
  return { kind: "arithmetic", operator, rounding, at: span && context.place(span), operands, type };
}

function lowerReplacement({ base: source, fields, type }: ExpressionOf<"replace">, context: Context): Term {
  if (type.kind !== "structure") throw new Error("Only a structure has fields to replace.");
  const steps: Step[] = [];
  const base = named("base", lowerExpression(source, context), steps);
  const operands = type.structure.fields.map((field): Term => {
    const replacement = fields[field.index];
    return replacement
      ? lowerExpression(replacement, context)
      : { kind: "field", field, operands: [base], type: field.type };
  });
  return block(steps, { kind: "structure", operands, type });
}

function lowerOrdering(e: ExpressionOf<"extremum" | "sort">, context: Context): Term {
  const { type } = e;
  const steps: Step[] = [];
  const list = named("elements", lowerExpression(e.list, context), steps);
  const each = e.key && lowerEach(e.key, list, context);
  const keys: Term = each ? { kind: "map", list, ...each, type: listOf(each.body.type) } : list;
  const shared = { at: context.place(e.sign), operands: [list, keys], type } as const;
  if (e.kind === "sort") return block(steps, { kind: "sort", order: e.order, ...shared });

  const emptyAt: Span = e.key ? e.list.span : e.span;
  const then: Term = e.fallback
    ? lowerExpression(e.fallback, context)
    : { kind: "fail", error: "empty-list", at: context.place(emptyAt), note: undefined, type };
  const length: Term = { kind: "unary", operator: "length", operands: [list], type: INTEGER };
  const zero: Term = { kind: "constant", value: 0n, type: INTEGER };
  const condition: Term = { kind: "comparison", operator: "=", at: undefined, operands: [length, zero], type: BOOLEAN };
  return block(steps, conditional([{ condition, then }], { kind: "extremum", which: e.which, ...shared }, type));
}

function lowerEach({ binder, body }: PerElement, list: Term, context: Context): { element: Local; body: Term } {
  const steps: Step[] = [];
  const element = bindWhole(binder, elementOf(list.type), "element", steps, context);
  return { element, body: block(steps, lowerExpression(body, context)) };
}

/** The local that receives the whole value. If the binder splits a tuple, `steps` gets the bindings of its members. */
function bindWhole(binder: Binder, type: Type, hint: string, steps: Step[], context: Context): Local {
  if (binder.length === 1) return context.bind(binder[0]!.local, type);
  const whole = { name: hint, type };
  binder.forEach(({ local }, index) => {
    const value = member(read(whole), index);
    steps.push({ kind: "let", local: context.bind(local, value.type), value });
  });
  return whole;
}
