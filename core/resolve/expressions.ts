// Resolves the names in an expression. Parts are visited in the order in which Catala 1.2.1 visits them, often right
// to left, because that is the order of the warnings that cram tests record.
import type { Span } from "../source/source-file";
import { builtinName } from "../syntax/keywords";
import type * as Syntax from "../syntax/tree";
import { examineAttributes, type ExpressionPlace, findAttribute } from "./attributes";
import { resolveReplace, resolveScopeCall, resolveStructure } from "./initializers";
import { resolveContains, resolveListOperation } from "./lists";
import { resolveMatch, resolvePatternTest } from "./matches";
import { invalid, type Resolved } from "./resolved";
import { bind, type Context, resolveName, withLocals } from "./variables";

export type SyntaxOf<Kind extends Syntax.Form["kind"]> = Syntax.Expression & { readonly kind: Kind };

export function resolveExpression(context: Context, e: Syntax.Expression): Resolved {
  const { names } = context;
  const span = names.span(e);
  switch (e.kind) {
    case "invalid":
      return invalid(span);
    case "attributed":
      return resolveAttributed(context, e, span);
    case "literal":
      return { kind: "literal", span, literal: e.literal };
    case "builtin":
      return e.builtin === "impossible"
        ? { kind: "impossible", span, note: undefined }
        : misapplied(context, e, span, []);
    case "name":
      return resolveName(context, e, span);
    case "constructor": {
      const name = names.findCase(e.path, e, "expression");
      const content = e.content && resolveExpression(context, e.content);
      return name ? { kind: "case", span, name, content } : invalid(span, content && [content]);
    }
    case "structure":
      return resolveStructure(context, e, span);
    case "replace":
      return resolveReplace(context, e, span);
    case "scope-call":
      return resolveScopeCall(context, e, span);
    case "tuple":
    case "list":
      return { kind: e.kind, span, members: e.members.map((member) => resolveExpression(context, member)) };
    case "unary": {
      const operator = e.operator === "-" ? "negate" : "not";
      return { kind: "unary", span, operator, suffix: e.suffix, operand: resolveExpression(context, e.operand) };
    }
    case "binary":
      return resolveBinary(context, e, span);
    case "application":
      return resolveApplication(context, e, span);
    case "field": {
      const operand = resolveExpression(context, e.operand);
      const structure = e.structure.length > 0 ? names.findStructure(e.structure) : undefined;
      if (e.structure.length > 0 && !structure) return invalid(span, [operand]);
      return { kind: "field", span, operand, structure, field: { name: e.name.text, span: names.span(e.name) } };
    }
    case "tuple-member":
      return { kind: "tuple-member", span, operand: resolveExpression(context, e.operand), index: e.index - 1 };
    case "if": {
      const otherwise = resolveExpression(context, e.otherwise);
      const then = resolveExpression(context, e.then);
      return { kind: "if", span, condition: resolveExpression(context, e.condition), then, otherwise };
    }
    case "let": {
      const binder = bind(context, e.binder);
      const body = resolveExpression(withLocals(context, binder), e.body);
      return { kind: "let", span, binder, value: resolveExpression(context, e.value), body };
    }
    case "assert": {
      const body = resolveExpression(context, e.body);
      const condition = resolveExpression(context, e.condition);
      return {
        kind: "assert",
        span,
        assertion: { span: names.span(e.keyword, e.condition), condition, note: undefined },
        body,
      };
    }
    case "match":
      return resolveMatch(context, e, span);
    case "pattern-test":
      return resolvePatternTest(context, e, span, undefined);
    case "exists":
    case "for-all":
    case "filter":
    case "find":
    case "map":
    case "combine":
    case "extremum":
    case "sort":
    case "sum":
      return resolveListOperation(context, e, span);
  }
}

function resolveAttributed(context: Context, e: SyntaxOf<"attributed">, span: Span): Resolved {
  const { names } = context;
  const examined = examineAttributes(e.attributes, placeOf(context, e.operand), names.block, names.findings);
  const json = findAttribute(examined, "json")?.text;
  const note = findAttribute(examined, "error.message")?.text;
  const external = json !== undefined && e.operand.kind === "constructor" ? names.findType(e.operand.path) : undefined;
  let operand: Resolved =
    external?.kind === "external" && json !== undefined
      ? { kind: "external-literal", span, external, json }
      : resolveExpression(context, e.operand);
  if (note !== undefined && operand.kind === "impossible") operand = { ...operand, note };
  if (note !== undefined && operand.kind === "assert")
    operand = { ...operand, assertion: { ...operand.assertion, note } };
  const attributes = examined.attributes.filter(({ name }) => name !== "json" && name !== "error.message");
  return attributes.length > 0 ? { kind: "attributed", span, attributes, operand } : operand;
}

function placeOf({ names }: Context, e: Syntax.Expression): ExpressionPlace {
  if (e.kind === "assert" || (e.kind === "builtin" && e.builtin === "impossible")) return "failing-expression";
  return e.kind === "constructor" && !e.content && names.isExternalType(e.path) ? "external-type" : "expression";
}

function resolveBinary(context: Context, e: SyntaxOf<"binary">, span: Span): Resolved {
  const { operator, suffix } = e;
  if (operator === "and" && e.left.kind === "pattern-test" && !e.left.isParenthesized) {
    return resolvePatternTest(context, e.left, span, e.right);
  }
  const right = resolveExpression(context, e.right);
  const left = resolveExpression(context, e.left);
  const sign = context.names.span(e.sign);
  switch (operator) {
    case "+":
    case "-":
    case "*":
    case "/":
      return { kind: "arithmetic", span, operator, suffix, sign, left, right };
    case "=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return { kind: "comparison", span, operator, suffix, sign, left, right };
    case "!=": {
      const operand: Resolved = { kind: "comparison", span, operator: "=", suffix, sign, left, right };
      return { kind: "unary", span, operator: "not", suffix: undefined, operand };
    }
    case "and":
    case "or":
    case "xor":
      return { kind: "logical", span, operator, left, right };
    case "++":
      return { kind: "concatenation", span, left, right };
    case "contains":
      return resolveContains(span, sign, left, right);
  }
}

function resolveApplication(context: Context, e: SyntaxOf<"application">, span: Span): Resolved {
  const args = e.arguments.map((argument) => resolveExpression(context, argument));
  const { callee } = e;
  if (callee.kind === "name")
    return {
      kind: "call",
      span,
      callee: resolveName(context, callee, context.names.span(callee), true),
      arguments: args,
    };
  if (callee.kind !== "builtin")
    return { kind: "call", span, callee: resolveExpression(context, callee), arguments: args };
  if (callee.builtin === "impossible" || args.length !== 1) return misapplied(context, callee, span, args);
  const operator = callee.builtin === "number" ? "length" : callee.builtin;
  return { kind: "unary", span, operator, suffix: undefined, operand: args[0]! };
}

function misapplied({ names }: Context, callee: SyntaxOf<"builtin">, span: Span, args: readonly Resolved[]): Resolved {
  const name = builtinName(names.block.file.language, callee.builtin);
  const problem =
    callee.builtin === "impossible"
      ? ({ kind: "impossible-applied" } as const)
      : ({ kind: "builtin-arguments", name } as const);
  names.findings.error(problem, names.span(callee));
  return invalid(span, args);
}
