// Types what looks into a structure or a tuple. Fields are the one kind of name that types resolve.
import type { Field, Module, Named, Structure } from "../resolve/declarations";
import { isInDoubt } from "../resolve/doubts";
import { type Findings, replacing } from "../resolve/findings";
import type { ResolvedOf } from "../resolve/resolved";
import type { Span } from "../source/source-file";
import { nearestSpelling } from "../source/suggestion";
import type { Expression } from "./expression";
import { infer } from "./infer";
import type { Inference } from "./inference";
import type { TypeProblem } from "./problems";

export function inferField(t: Inference, e: ResolvedOf<"field">): Expression {
  const { span } = e;
  const { module, findings } = t.surroundings;
  const stated =
    e.structure &&
    ({ type: { kind: "structure", structure: e.structure }, reason: { kind: "field", name: e.field.name } } as const);
  const operand = infer(t, e.operand, stated);
  const head = t.head(operand.type);
  if (head.kind === "invalid") return t.invalid(span, [operand]);
  if (head.kind !== "structure" && !t.isUnknown(head))
    return t.fail({ kind: "not-a-structure", subject: t.subject(operand) }, span, [operand]);

  const structure = head.kind === "structure" ? head.structure : onlyStructureWith(t, e.field.name, span);
  const field = structure && findField(t, structure, e.field, span, findings);
  if (!field) return t.invalid(span, [operand]);
  t.unify(head, { kind: "structure", structure });
  if (!isVisible(structure.module, module) && !t.surroundings.doubts.imports) {
    t.fail({ kind: "field-of-unused-module", name: field.name, module: structure.module.name ?? "" }, span, []);
  }
  return { kind: "field", span, type: t.instantiate(field.type), operand, field };
}

export function inferTupleMember(t: Inference, e: ResolvedOf<"tuple-member">): Expression {
  const { span, index } = e;
  const operand = infer(t, e.operand);
  const head = t.head(operand.type);
  if (head.kind !== "tuple") return refuse(t, operand, "not-a-tuple", span, []);
  const type = head.members[index];
  if (type) return { kind: "tuple-member", span, type, operand, index };
  return t.fail({ kind: "tuple-too-short", index: index + 1, size: head.members.length }, span, [operand]);
}

export function inferReplace(t: Inference, e: ResolvedOf<"replace">): Expression {
  const base = infer(t, e.base);
  const type = t.head(base.type);
  if (type.kind !== "structure")
    return refuse(
      t,
      base,
      "not-a-structure",
      e.span,
      e.fields.map(({ value }) => infer(t, value)),
    );

  const fields: (Expression | undefined)[] = type.structure.fields.map(() => undefined);
  for (const given of e.fields) {
    const field = findField(t, type.structure, given, given.span, t.surroundings.late);
    const value = infer(
      t,
      given.value,
      field && { type: field.type, reason: { kind: "field", name: field.name }, source: field.span },
    );
    if (field) fields[field.index] = value;
  }
  return { kind: "replace", span: e.span, type, base, fields };
}

function refuse(
  t: Inference,
  operand: Expression,
  kind: "not-a-tuple" | "not-a-structure",
  span: Span,
  others: readonly Expression[],
): Expression {
  const head = t.head(operand.type);
  if (t.isUnknown(head)) t.fail({ kind: "undetermined-type", use: "access" }, operand.span, []);
  else if (head.kind !== "invalid") t.fail({ kind, subject: t.subject(operand) }, operand.span, []);
  return t.invalid(span, [operand, ...others]);
}

function findField(
  t: Inference,
  structure: Structure,
  written: Named,
  blamed: Span,
  errors: Findings<TypeProblem>,
): Field | undefined {
  const { name } = written;
  const { scope } = structure;
  const field = structure.fields.findLast((candidate) => candidate.name === name);
  const member = scope?.members.find((candidate) => candidate.name === name);
  const entity = member ?? field;
  if (entity) t.surroundings.findings.refer(written.span, entity);
  if (field || isInDoubt(t.surroundings.doubts, name)) return field;
  if (member) {
    errors.error({ kind: "not-an-output", name, scope: member.scope.name }, [blamed, member.span]);
  } else {
    const suggestion = nearestSpelling(
      name,
      structure.fields.map((other) => other.name),
    );
    errors.error(
      { kind: "unknown-field", name, structure: structure.name, suggestion },
      blamed,
      replacing(written.span, suggestion),
    );
  }
  return undefined;
}

/** When the operand's type is unknown, the field's name must settle it. */
function onlyStructureWith(t: Inference, name: string, span: Span): Structure | undefined {
  const { module } = t.surroundings;
  const modules = new Set([module, ...Array.from(module.imports.values(), (imported) => imported.load())]);
  const candidates = [...modules]
    .flatMap((each) => [...each.types.values()])
    .flatMap((type) => (type.kind === "scope" ? type.structure : type.kind === "structure" ? type : []))
    .filter(({ fields }) => fields.some((field) => field.name === name));
  if (candidates.length === 1 || t.isTainted) return candidates.length === 1 ? candidates[0] : undefined;
  const structures = candidates.map((structure) => structure.name);
  const unknown = { kind: "unknown-field", name, structure: undefined, suggestion: undefined } as const;
  t.fail(structures.length > 0 ? { kind: "ambiguous-field", name, structures } : unknown, span, []);
  return undefined;
}

function isVisible(owner: Module, from: Module): boolean {
  if (owner === from) return true;
  for (const { name } of from.imports.values()) if (name === owner.name) return true;
  return false;
}
