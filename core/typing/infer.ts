// Types an expression in one pass. Nothing is postponed: where a rule needs a type to be known, it must follow from
// what was visited before, so the order of visits decides both what is accepted and where an error points.
import { OPTIONAL_CASES } from "../resolve/names";
import type { Resolved, ResolvedOf } from "../resolve/resolved";
import { PRIMITIVES, type Type } from "../resolve/types";
import { builtinName } from "../syntax/keywords";
import { inferField, inferReplace, inferTupleMember } from "./accesses";
import { inferCall, inferScopeCall } from "./calls";
import type { Arm, Expression } from "./expression";
import { CONDITION, type Expectation, type Inference, narrow } from "./inference";
import { inferListOperation } from "./lists";
import { inferOperation } from "./operators";

/** The expected type is pushed into branches, arms, bodies and members, so that an error shows at the innermost one. */
export function infer(t: Inference, e: Resolved, expected?: Expectation): Expression {
  const { span } = e;
  switch (e.kind) {
    case "attributed": {
      const operand = infer(t, e.operand, expected);
      return { kind: "attributed", span, type: operand.type, attributes: e.attributes, operand };
    }
    case "if": {
      const then = infer(t, e.then, expected);
      const ofOtherwise = expected ?? like(then, "branch");
      const otherwise = infer(t, e.otherwise, ofOtherwise);
      return {
        kind: "if",
        span,
        type: t.agreedType(ofOtherwise, then.type),
        condition: infer(t, e.condition, CONDITION),
        then,
        otherwise,
      };
    }
    case "let": {
      const value = infer(t, e.value);
      const binder = t.bind(e.binder, value.type);
      const body = infer(t, e.body, expected);
      return { kind: "let", span, type: body.type, binder, value, body };
    }
    case "assert": {
      const assertion = { ...e.assertion, condition: infer(t, e.assertion.condition, CONDITION) };
      const body = infer(t, e.body, expected);
      return { kind: "assert", span, type: body.type, assertion, body };
    }
    case "match":
      return inferMatch(t, e, expected);
    default:
      return t.conform(inferOwnType(t, e, expected), expected);
  }
}

function inferOwnType(
  t: Inference,
  e: Exclude<Resolved, { kind: "attributed" | "if" | "let" | "assert" | "match" }>,
  expected: Expectation | undefined,
): Expression {
  const { span } = e;
  switch (e.kind) {
    case "invalid":
      t.isTainted = true;
      return t.invalid(
        span,
        e.parts.map((part) => infer(t, part)),
      );
    case "literal":
      return { kind: "literal", span, type: PRIMITIVES[e.literal.type], literal: e.literal };
    case "external-literal":
      return { ...e, type: { kind: "external", external: e.external } };
    case "impossible":
      return { ...e, type: t.unknown() };
    case "local":
      return { kind: "local", span, type: t.typeOfLocal(e.local), local: e.local };
    case "variable":
      return { kind: "variable", span, type: t.instantiate(e.variable.member.type), variable: e.variable };
    case "toplevel":
      return { kind: "toplevel", span, type: t.instantiate(e.toplevel.type), toplevel: e.toplevel };
    case "unary":
    case "arithmetic":
    case "comparison":
    case "logical":
    case "concatenation":
      return inferOperation(t, e);
    case "list":
      return inferList(t, e, expected);
    case "tuple": {
      const wanted = expected && t.head(expected.type);
      const types = wanted?.kind === "tuple" && wanted.members.length === e.members.length ? wanted.members : undefined;
      const members = e.members.map((member, index) =>
        infer(t, member, expected && types && narrow(expected, types[index]!)),
      );
      return { kind: "tuple", span, type: { kind: "tuple", members: members.map(({ type }) => type) }, members };
    }
    case "structure": {
      const { structure } = e;
      const members = structure.fields.map(({ type, name, span: source }, index) => {
        return infer(t, e.members[index]!, { type, reason: { kind: "field", name }, source });
      });
      return { kind: "structure", span, type: { kind: "structure", structure }, members };
    }
    case "case":
      return inferCase(t, e, expected);
    case "field":
      return inferField(t, e);
    case "tuple-member":
      return inferTupleMember(t, e);
    case "replace":
      return inferReplace(t, e);
    case "call":
      return inferCall(t, e);
    case "scope-call":
      return inferScopeCall(t, e);
    default:
      return inferListOperation(t, e, expected);
  }
}

function like(model: Expression, kind: "branch" | "element"): Expectation {
  return { type: model.type, reason: { kind }, source: model.span, model };
}

function inferList(t: Inference, e: ResolvedOf<"list" | "tuple">, expected: Expectation | undefined): Expression {
  const wanted = expected && t.head(expected.type);
  let element = expected && wanted?.kind === "list" ? narrow(expected, wanted.element) : undefined;
  const members = e.members.map((member) => {
    const typed = infer(t, member, element);
    element ??= like(typed, "element");
    return typed;
  });
  return {
    kind: "list",
    span: e.span,
    type: { kind: "list", element: element ? t.agreedType(element) : t.unknown() },
    members,
  };
}

function inferCase(t: Inference, e: ResolvedOf<"case">, expected: Expectation | undefined): Expression {
  const { span } = e;
  const { enumeration, index } = e.name;
  const declared = enumeration?.cases[index];
  const name = declared?.name ?? builtinName(span.file.language, OPTIONAL_CASES[index]!);
  const wanted = expected && t.head(expected.type);
  const contentType = declared?.content ?? (wanted?.kind === "optional" ? wanted.content : t.unknown());
  const type: Type = enumeration ? { kind: "enumeration", enumeration } : { kind: "optional", content: contentType };

  const hasContent = declared ? declared.content.kind !== "unit" : index === 1;
  if (!e.content) {
    if (hasContent) t.fail({ kind: "content-missing", name, content: t.settle(contentType) }, span, []);
    return { kind: "case", span, type, index, content: undefined };
  }
  if (!hasContent) t.fail({ kind: "content-unwanted", name }, e.content.span, []);
  const ofCase: Expectation = { type: contentType, reason: { kind: "case", name }, source: declared?.span };
  const expectation = !declared && expected ? narrow(expected, contentType) : ofCase;
  return { kind: "case", span, type, index, content: infer(t, e.content, hasContent ? expectation : undefined) };
}

function inferMatch(t: Inference, e: ResolvedOf<"match">, expected: Expectation | undefined): Expression {
  const { enumeration } = e;
  const present = enumeration ? undefined : t.unknown();
  const type: Type = enumeration ? { kind: "enumeration", enumeration } : { kind: "optional", content: present! };
  const scrutinee = infer(t, e.scrutinee, { type, reason: { kind: "pattern" } });
  if (present && scrutinee.type.kind === "invalid") t.unify(present, scrutinee.type);
  const arms = e.arms.map(({ cases, binder: names, body: written }): Arm => {
    const index = cases[0]!;
    const binder = t.bind(names, enumeration?.cases[index]!.content ?? (index === 1 ? present! : { kind: "unit" }));
    const body = infer(t, written, expected);
    expected ??= like(body, "branch");
    return { cases, binder, body };
  });
  return { kind: "match", span: e.span, type: t.agreedType(expected!), scrutinee, arms };
}
