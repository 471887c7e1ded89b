// The three constructs that take `{ -- name: value }`: structure literals, `but replace`, and scope calls.
import type { Span } from "../source/source-file";
import type * as Syntax from "../syntax/tree";
import { isInDoubt } from "./doubts";
import { resolveExpression, type SyntaxOf } from "./expressions";
import { invalid, type Resolved } from "./resolved";
import type { Context } from "./variables";

interface Given {
  readonly name: Syntax.Name;
  readonly value: Resolved;
}

export function resolveStructure(context: Context, e: SyntaxOf<"structure">, span: Span): Resolved {
  const { names } = context;
  const { findings } = names;
  const structure = names.findStructure(e.path);
  const given = resolveGiven(context, e.fields);
  if (!structure) return invalid(span, valuesOf(given));

  const fields = new Map(structure.fields.map((field) => [field.name, field]));
  const members: (Resolved | undefined)[] = structure.fields.map(() => undefined);
  let isMisspelt = false;
  for (const { name, value } of given) {
    const field = fields.get(name.text);
    if (!field) {
      const unused = [...fields.keys()].filter((other) => !given.some((each) => each.name.text === other));
      names.unknown("field", name, unused, structure.name);
      isMisspelt = true;
      continue;
    }
    findings.refer(names.span(name), structure.scope?.outputs[field.index]!.member ?? field);
    if (members[field.index]) findings.error({ kind: "given-twice", name: name.text }, value.span);
    members[field.index] ??= value;
  }
  const missing = structure.fields.filter((field) => !members[field.index]).map((field) => field.name);
  if (missing.length > 0 && !isMisspelt) {
    findings.error({ kind: "missing-fields", structure: structure.name, names: missing }, span);
  }
  return { kind: "structure", span, structure, members: members.map((member) => member ?? invalid(span)) };
}

export function resolveReplace(context: Context, e: SyntaxOf<"replace">, span: Span): Resolved {
  const { names } = context;
  const given = distinct(context, resolveGiven(context, e.fields));
  const fields = given.map(({ name, value }) => ({ name: name.text, span: names.span(name), value }));
  return { kind: "replace", span, base: resolveExpression(context, e.base), fields };
}

export function resolveScopeCall(context: Context, e: SyntaxOf<"scope-call">, span: Span): Resolved {
  const { names, late } = context;
  const scope = names.findScope(e.path);
  if (scope && !context.scope) names.findings.error({ kind: "scope-call-at-toplevel", scope: scope.name }, span);
  const given = distinct(context, resolveGiven(context, e.inputs));
  if (!scope || !context.scope) return invalid(span, valuesOf(given));

  const members = new Map(scope.members.map((member) => [member.name, member]));
  const values = new Map(given.map(({ name, value }) => [name.text, value]));
  const omitted = scope.inputs.filter(({ member }) => !values.has(member.name));
  let isMisspelt = false;
  for (const { name, value } of given) {
    const member = members.get(name.text);
    if (!member || member.subscope) {
      names.unknown(
        "input",
        name,
        omitted.map((input) => input.member.name),
        scope.name,
      );
      isMisspelt = true;
      continue;
    }
    names.findings.refer(names.span(name), member);
    if (!member.variables[0]!.input)
      late.error({ kind: "not-an-input", scope: scope.name, name: name.text }, [value.span, member.span]);
  }
  const missing = omitted.filter(
    ({ input, member }) => input === "input" && !isInDoubt(names.environment.doubts, member.name),
  );
  if (missing.length > 0 && !isMisspelt) {
    late.error({ kind: "missing-inputs", scope: scope.name, names: missing.map(({ member }) => member.name) }, span);
  }
  return { kind: "scope-call", span, scope, inputs: scope.inputs.map(({ member }) => values.get(member.name)) };
}

function resolveGiven(context: Context, initializers: readonly Syntax.Initializer[]): Given[] {
  return initializers.map(({ name, value }) => ({ name, value: resolveExpression(context, value) }));
}

function distinct({ names }: Context, given: readonly Given[]): Given[] {
  const seen = new Set<string>();
  return given.filter(({ name }) => {
    if (!seen.has(name.text)) return seen.add(name.text);
    names.findings.error({ kind: "given-twice", name: name.text }, names.span(name));
    return false;
  });
}

function valuesOf(given: readonly Given[]): Resolved[] {
  return given.map(({ value }) => value);
}
