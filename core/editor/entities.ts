// What a name means, in the forms that the editor shows: its kind, its type, and the line that declares it.
import type { Program } from "../calculus/program";
import { definitionsOf, termsOf } from "../calculus/program";
import type { Unit } from "../compiler/unit";
import { typeName } from "../report/type-name";
import type { Bound, Entity, Member, Module, Parameter, Reference } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import type { Span } from "../source/source-file";
import { keyword } from "../syntax/keywords";
import { walk } from "../typing/children";
import type { Binder, Expression } from "../typing/expression";

export type NameKind =
  | "module"
  | "scope"
  | "structure"
  | "field"
  | "enumeration"
  | "case"
  | "external"
  | "constant"
  | "function"
  | "variable"
  | "subscope"
  | "state"
  | "parameter"
  | "local"
  | "label";

/** Who is reading: types are written as they would be in this language and this program. */
export interface Reader {
  readonly language: Language;
  readonly module: Module;
}

/** The name at an offset, or just before it. */
export function referenceAt(unit: Unit, path: string, offset: number): Reference | undefined {
  const touching = unit
    .check()
    .references.filter(({ span }) => span.start <= offset && offset <= span.end && span.file.path === path);
  return touching.find(({ span }) => offset < span.end) ?? touching[0];
}

export function kindOf(entity: Entity): NameKind {
  switch (entity.kind) {
    case "toplevel":
      return entity.parameters.length > 0 ? "function" : "constant";
    case "member":
      return entity.subscope ? "subscope" : "variable";
    case "variable":
      return "state";
    case "bound":
      return "local";
    default:
      return entity.kind;
  }
}

export function nameOf(entity: Entity): string {
  return entity.kind === "variable" ? (entity.state ?? entity.member).name : (entity.name ?? "");
}

export function declarationOf(entity: Entity): Span {
  if (entity.kind === "variable") return (entity.state ?? entity.member).span;
  return entity.kind === "module" ? (entity.span ?? { file: entity.file, start: 0, end: 0 }) : entity.span;
}

export function docOf(entity: Entity): string | undefined {
  if (entity.kind === "variable") return entity.member.doc;
  return "doc" in entity ? entity.doc : undefined;
}

export function isInLibrary(entity: Entity): boolean {
  return declarationOf(entity).file.path.startsWith("libcatala/");
}

/** `money`, or for a function, `money depends on income content money`. */
export function typeText(type: Type, parameters: readonly Parameter[], { language, module }: Reader): string {
  if (type.kind !== "function" || parameters.length === 0) return typeName(type, language, module);
  const list = parameters
    .filter((parameter) => !parameter.isImplicit)
    .map(({ name, type }) => `${name} ${keyword(language, "content")} ${typeName(type, language, module)}`);
  return `${typeName(type.result, language, module)} ${keyword(language, "depends on")} ${list.join(", ")}`;
}

/** The member as its scope's declaration writes it. */
export function memberText(member: Member, reader: Reader): string {
  const { language, module } = reader;
  const input = member.variables[0]?.input;
  const isOutput = member.variables.at(-1)?.isOutput;
  const words = [input && keyword(language, input), isOutput && keyword(language, "output")].filter(Boolean);
  if (member.subscope) {
    return [...words, member.name, keyword(language, "scope"), typeName(member.type, language, module)].join(" ");
  }
  const type =
    member.isCondition && member.parameters.length === 0
      ? keyword(language, "condition")
      : `${keyword(language, "content")} ${typeText(member.type, member.parameters, reader)}`;
  return [...(words.length > 0 ? words : [keyword(language, "internal")]), member.name, type].join(" ");
}

/** The type that inference gave to a name bound by `let`, a pattern or a list operation. */
export function boundType(program: Program, local: Bound): Type | undefined {
  let found: Type | undefined;
  for (const root of expressionsOf(program)) {
    walk(root, (e) => {
      for (const binder of bindersOf(e)) found ??= binder.find((binding) => binding.local === local)?.type;
    });
    if (found) break;
  }
  return found;
}

function* expressionsOf(program: Program): Generator<Expression> {
  yield* program.toplevels.values();
  for (const body of program.scopes.values()) {
    for (const { condition, consequence } of body.steps.flatMap(termsOf).flatMap(definitionsOf)) {
      if (condition) yield condition;
      yield consequence;
    }
    for (const assertion of body.assertions) yield assertion.condition;
  }
}

function bindersOf(e: Expression): readonly Binder[] {
  if (e.kind === "let") return [e.binder];
  if (e.kind === "match") return e.arms.map((arm) => arm.binder);
  if (e.kind === "combine") return [e.accumulator, e.each.binder];
  if (e.kind === "extremum" || e.kind === "sort") return e.key ? [e.key.binder] : [];
  return "each" in e ? [e.each.binder] : [];
}
