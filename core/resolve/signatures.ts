// Resolves the types written in declarations.
import type * as Syntax from "../syntax/tree";
import { examineAttributes, findAttribute } from "./attributes";
import type { Parameter } from "./declarations";
import type { Names } from "./names";
import { BOOLEAN, componentsOf, INVALID, PRIMITIVES, type Type, type TypeVariable } from "./types";

export interface Signature {
  readonly type: Type;
  readonly parameters: readonly Parameter[];
}

interface Written {
  /** Absent for a `condition`. */
  readonly type: Syntax.Type | undefined;
  readonly parameters: Syntax.Parameters | undefined;
}

/** The type variables of one signature, by name; absent where `anything` is not allowed. */
type Variables = Map<string | Syntax.Type, TypeVariable> | undefined;

export function resolveSignature(names: Names, written: Written, owner: "toplevel" | "field" | "member"): Signature {
  const variables: Variables = written.parameters && new Map();
  const declared = (written.parameters?.list ?? []).map((parameter) => ({
    name: parameter.name,
    // Only a top-level function's parameters can carry an attribute with an effect, and only theirs are warned about.
    examined: examineAttributes(
      parameter.attributes,
      "parameter",
      names.block,
      owner === "toplevel" ? names.findings : SILENT,
    ),
    type: resolveType(names, parameter.type, owner === "member" ? undefined : variables),
  }));
  const result = written.type ? resolveType(names, written.type, variables) : BOOLEAN;
  if (!variables) return { type: result, parameters: [] };

  const allowsImplicit = owner === "toplevel" && variables.size === 0;
  const parameters = declared.map(({ name, examined, type }): Parameter => {
    const isImplicit = allowsImplicit && findAttribute(examined, "implicit_position_argument") !== undefined;
    return { kind: "parameter", name: name.text, span: names.span(name), ...examined, type, isImplicit };
  });
  for (const parameter of parameters) names.findings.refer(parameter.span, parameter, "declaration");
  const implicit = parameters.flatMap((parameter, index) => (parameter.isImplicit ? [index] : []));
  return { type: { kind: "function", parameters: parameters.map(({ type }) => type), result, implicit }, parameters };
}

const SILENT = { warn: (): void => {} };

export function resolveType(names: Names, written: Syntax.Type, variables?: Variables): Type {
  examineAttributes(written.attributes, "other", names.block, names.findings);
  switch (written.kind) {
    case "invalid":
      return INVALID;
    case "primitive":
      return PRIMITIVES[written.primitive];
    case "list":
      return { kind: "list", element: resolveType(names, written.of, variables) };
    case "optional":
      return { kind: "optional", content: resolveType(names, written.of, variables) };
    case "tuple":
      return { kind: "tuple", members: written.members.map((member) => resolveType(names, member, variables)) };
    case "named":
      return namedType(names, written.path);
    case "anything": {
      if (!variables) {
        names.findings.error({ kind: "misplaced-anything" }, names.span(written.variable ?? written));
        return INVALID;
      }
      const key = written.variable?.text ?? written;
      if (!variables.has(key)) variables.set(key, { kind: "variable", name: written.variable?.text });
      return variables.get(key)!;
    }
  }
}

function namedType(names: Names, path: Syntax.Path): Type {
  const found = names.findType(path);
  switch (found?.kind) {
    case undefined:
      return INVALID;
    case "structure":
      return { kind: "structure", structure: found };
    case "scope":
      return { kind: "structure", structure: found.structure };
    case "enumeration":
      return { kind: "enumeration", enumeration: found };
    case "external":
      return { kind: "external", external: found };
  }
}

/** Whether two declarations give one type, whatever they call their type variables. */
export function isSameSignature(first: Type, second: Type): boolean {
  const [firstSeen, secondSeen] = [new Map<Type, number>(), new Map<Type, number>()];
  const rank = (seen: Map<Type, number>, type: Type): number => seen.get(type) ?? seen.set(type, seen.size).size - 1;
  const same = (a: Type, b: Type): boolean => {
    if (a.kind === "invalid" || b.kind === "invalid") return true;
    if (a.kind === "variable" && b.kind === "variable") return rank(firstSeen, a) === rank(secondSeen, b);
    return isSameConstructor(a, b) && componentsOf(a).every((part, index) => same(part, componentsOf(b)[index]!));
  };
  return same(first, second);
}

/** Whether two types agree at the top, so that only their components remain to be compared. */
export function isSameConstructor(a: Type, b: Type): boolean {
  switch (a.kind) {
    case "structure":
      return b.kind === a.kind && a.structure === b.structure;
    case "enumeration":
      return b.kind === a.kind && a.enumeration === b.enumeration;
    case "external":
      return b.kind === a.kind && a.external === b.external;
    case "tuple":
      return b.kind === a.kind && a.members.length === b.members.length;
    case "function":
      return b.kind === a.kind && a.parameters.length === b.parameters.length;
    case "variable":
      return a === b;
    default:
      return a.kind === b.kind;
  }
}
