// `-O`: computes what is constant, and drops what can never run. No result, error or position changes: a folded
// expression keeps its span, an operation that would fail is left to fail, and assertions keep their written form.
import type { Literal } from "../syntax/tree";
import { mapChildren } from "../typing/children";
import type { Expression } from "../typing/expression";
import { neverApplies } from "../resolve/resolved";
import { compare, equal } from "../values/compare";
import { ValueError } from "../values/fault";
import { arithmetic, literalValue, unary } from "../values/operations";
import type { Rational, Value } from "../values/value";
import type { DefaultTerm, Definition, Group, Program, Step } from "./program";

export function optimize({ module, toplevels, scopes }: Program): Program {
  return {
    module,
    toplevels: new Map(Array.from(toplevels, ([toplevel, body]) => [toplevel, fold(body)])),
    scopes: new Map(Array.from(scopes, ([scope, body]) => [scope, { ...body, steps: body.steps.map(optimizeStep) }])),
  };
}

function optimizeStep(step: Step): Step {
  const optimizeTerm = (term: DefaultTerm): DefaultTerm => ({ ...term, roots: optimizeGroups(term.roots) });
  if (step.kind === "define") return { ...step, term: optimizeTerm(step.term) };
  return { ...step, inputs: step.inputs.map((term) => term && optimizeTerm(term)) };
}

function optimizeGroups(groups: readonly Group[]): Group[] {
  return groups.flatMap(({ label, exceptions: written, chains: writtenChains }) => {
    const exceptions = optimizeGroups(written);
    const chains = writtenChains.map(optimizeChain).filter((chain) => chain.length > 0);
    const definitions = chains.flat().sort((a, b) => a.rank - b.rank);
    return exceptions.length + chains.length > 0 ? { label, exceptions, chains, definitions } : [];
  });
}

/** A chain ends at its first definition that always applies. */
function optimizeChain(chain: readonly Definition[]): Definition[] {
  const kept: Definition[] = [];
  for (const definition of chain) {
    const condition = definition.condition && fold(definition.condition);
    if (neverApplies({ condition })) continue;
    const isAlways = !condition || condition.kind === "literal";
    kept.push({
      ...definition,
      condition: isAlways ? undefined : condition,
      consequence: fold(definition.consequence),
    });
    if (isAlways) break;
  }
  return kept;
}

function fold(written: Expression): Expression {
  if (written.kind === "assert") return { ...written, body: fold(written.body) };
  const e = mapChildren(written, fold);
  if (e.kind === "extremum" && written.kind === "extremum" && e.list.span !== written.list.span) {
    // An empty list is reported where the whole list is written, not at the branch that gave it.
    return {
      ...e,
      list: { kind: "attributed", span: written.list.span, type: e.list.type, attributes: [], operand: e.list },
    };
  }
  if (e.kind === "if" && e.condition.kind === "literal")
    return literalValue(e.condition.literal) ? e.then : e.otherwise;
  if (e.kind === "match" && e.scrutinee.kind === "case") {
    const { index, content } = e.scrutinee;
    const { binder, body } = e.arms.find(({ cases }) => cases.includes(index))!;
    if (!content) return binder.length === 0 ? body : e;
    return binder.length === 0 ? e : { kind: "let", span: e.span, type: e.type, binder, value: content, body };
  }
  try {
    const value = constantValue(e);
    const literal = value === undefined ? undefined : literalOf(value, e);
    return literal ? { kind: "literal", span: e.span, type: e.type, literal } : e;
  } catch (thrown) {
    if (thrown instanceof ValueError) return e;
    throw thrown;
  }
}

function constantValue(e: Expression): Value | undefined {
  if (e.kind === "unary" && e.operand.kind === "literal")
    return unary(e.operator, e.operand.type.kind)(literalValue(e.operand.literal));
  if (!("left" in e) || e.left.kind !== "literal" || e.right.kind !== "literal") return undefined;
  const [a, b] = [literalValue(e.left.literal), literalValue(e.right.literal)];
  switch (e.kind) {
    case "arithmetic":
      return arithmetic(e.operator, e.left.type.kind, e.right.type.kind, e.rounding)(a, b);
    case "logical":
      return { and: a && b, or: a || b, xor: a !== b }[e.operator];
    case "comparison": {
      if (e.operator === "=") return equal(a, b);
      const order = compare(a, b);
      return { "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0 }[e.operator];
    }
    case "concatenation":
      return undefined;
  }
}

/** Dates and durations are left alone: not every one can be written as a literal. */
function literalOf(value: Value, { type }: Expression): Literal | undefined {
  switch (type.kind) {
    case "boolean":
      return { type: "boolean", value: value as boolean };
    case "integer":
      return { type: "integer", value: value as bigint };
    case "money":
      return { type: "money", cents: value as bigint };
    case "decimal":
      return {
        type: "decimal",
        numerator: (value as Rational).numerator,
        denominator: (value as Rational).denominator,
      };
    default:
      return undefined;
  }
}
