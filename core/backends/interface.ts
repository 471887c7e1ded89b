// A module as other code sees it: its types in order, what it exports, and a hash of that.
import type { Enumeration, ExternalType, Module, Scope, Structure, Toplevel, Variable } from "../resolve/declarations";
import { CODE_LOCATION, componentsOf, type Type, type TypeVariable } from "../resolve/types";
import { digest } from "./digest";

export type NamedType = Structure | Enumeration | ExternalType;

/** Changes whenever generated code stops fitting with code from before. */
const GENERATION = 1;

/** The module's types, the results of its scopes included, each after those that it contains. */
export function typesInOrder(module: Module): NamedType[] {
  const declared = [...module.types.values()].map((type) => (type.kind === "scope" ? type.structure : type));
  return [...withContents(declared)].filter((type) => type.module === module);
}

export function scopesOf(module: Module): Scope[] {
  return [...module.types.values()].filter((type) => type.kind === "scope");
}

/** The public items of a module, and the types that they need. */
export function exportsOf(module: Module): ReadonlySet<NamedType | Scope | Toplevel> {
  const items = [...module.types.values(), ...module.toplevels.values()].filter((item) => item.isPublic);
  const needed = items.flatMap((item) => {
    if (item.kind === "toplevel") return namedTypesIn(item.type);
    if (item.kind !== "scope") return [item];
    return [...item.inputs.flatMap((input) => namedTypesIn(input.member.type)), item.structure];
  });
  return new Set([...items, ...[...withContents(needed)].filter((type) => type.module === module)]);
}

/** How a caller gives an input: a context variable is optional, and comes with the position of its definition. */
export function passedType({ input, member: { type } }: Variable): Type {
  if (input !== "context") return type;
  return type.kind === "function" ? { ...type, result: candidateType(type.result) } : candidateType(type);
}

/** The outcome of a definition that may not apply. */
export function candidateType(type: Type): Type {
  return { kind: "optional", content: { kind: "tuple", members: [type, CODE_LOCATION] } };
}

export function namedTypesIn(type: Type): NamedType[] {
  if (type.kind === "structure") return [type.structure];
  if (type.kind === "enumeration") return [type.enumeration];
  if (type.kind === "external") return [type.external];
  return componentsOf(type).flatMap(namedTypesIn);
}

/** The types written in a module's declarations. */
export function typesMentionedBy(module: Module): Type[] {
  return [
    ...typesInOrder(module).flatMap(contentsOf),
    ...scopesOf(module).flatMap((scope) => scope.members.map((member) => member.type)),
    ...[...module.toplevels.values()].map((toplevel) => toplevel.type),
  ];
}

/** The types of a type's fields or cases. */
export function contentsOf(type: NamedType): Type[] {
  if (type.kind === "structure") return type.fields.map((field) => field.type);
  return type.kind === "enumeration" ? type.cases.map((option) => option.content) : [];
}

/**
 * `CM0|xxxxxxxx|xxxxxxxx|xxxxxxxx`: the generator, its calling convention, and what the module exports. Generated code
 * checks it for each module that it uses, unless that one is external.
 */
export function interfaceHash(module: Module): string {
  // Other modules can name private types too.
  const visible = new Set([...exportsOf(module), ...typesInOrder(module)]);
  const parts = [`greffe ${GENERATION}`, "options", [...visible].map(signature).join("\n")];
  return ["CM0", ...parts.map((part) => digest(part).slice(0, 8))].join("|");
}

function withContents(roots: readonly NamedType[]): Set<NamedType> {
  const found = new Set<NamedType>();
  const visit = (type: NamedType): void => {
    if (found.has(type)) return;
    contentsOf(type).flatMap(namedTypesIn).forEach(visit);
    found.add(type);
  };
  roots.forEach(visit);
  return found;
}

function signature(item: NamedType | Scope | Toplevel): string {
  const variables: TypeVariable[] = [];
  const spell = (type: Type): string => {
    if (type.kind === "variable")
      return `'${variables.includes(type) ? variables.indexOf(type) : variables.push(type) - 1}`;
    const components = componentsOf(type);
    if (components.length > 0) return `${type.kind}(${components.map(spell).join(",")})`;
    const [named] = namedTypesIn(type);
    return named ? `${named.module.name}.${named.name}` : type.kind;
  };
  const parts = ((): string[] => {
    switch (item.kind) {
      case "structure":
        return item.fields.map((field) => `${field.name}:${spell(field.type)}`);
      case "enumeration":
        return item.cases.map((option) => `${option.name}:${spell(option.content)}`);
      case "scope":
        return item.inputs.map((input) => `${input.member.name}#${input.state?.name}:${spell(passedType(input))}`);
      case "toplevel":
        return [spell(item.type)];
      case "external":
        return [];
    }
  })();
  return [item.kind, item.name, ...parts].join(" ");
}
