// The form of a scope, as plain data: one question for each input, in the shape of its type.
import { definitionsOf, type Program } from "../calculus/program";
import type { Documented, Scope, Variable } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import { textOf } from "../source/position";

export interface Form {
  readonly scope: string;
  readonly doc: string | undefined;
  readonly language: Language;
  /** As the scope's `inputs`. */
  readonly questions: readonly Question[];
}

export interface Part {
  readonly name: string;
  readonly doc: string | undefined;
  readonly shape: Shape;
}

export interface Question extends Part {
  /** A condition is false unless it is said to hold. */
  readonly isCondition: boolean;
  /** Set for a context variable. `written` is its default, where one definition gives it in every case. */
  readonly fallback: { readonly exists: boolean; readonly written: string | undefined } | undefined;
}

export type TextKind = "integer" | "decimal" | "money" | "date" | "duration";

export type Shape =
  | { readonly kind: TextKind }
  | { readonly kind: "boolean" | "unit" }
  | { readonly kind: "list" | "optional"; readonly of: Shape }
  /** A tuple's parts are named from `1`. A case without content has the shape `unit`. */
  | { readonly kind: "structure" | "tuple" | "enumeration"; readonly name: string; readonly parts: readonly Part[] }
  | { readonly kind: "unsupported"; readonly reason: "function" | "external" | "other" };

export function formOf(scope: Scope, program: Program): Form {
  const shapeOf = shapeMaker();
  return {
    scope: scope.name,
    doc: scope.doc,
    language: scope.module.language,
    questions: scope.inputs.map((variable) => {
      const { name, doc, type, isCondition } = variable.member;
      const fallback = variable.input === "context" ? fallbackOf(variable, program) : undefined;
      return { name, doc, shape: shapeOf(type), isCondition, fallback };
    }),
  };
}

/** A named type has one shape, however often it occurs. */
export function shapeMaker(): (type: Type) => Shape {
  const named = new Map<Documented, Shape>();
  const part = ({ name, doc }: Documented, type: Type): Part => ({ name, doc, shape: shapeOf(type) });

  function once(declaration: Documented, kind: "structure" | "enumeration", parts: () => Part[]): Shape {
    if (!named.has(declaration)) {
      // While a file is being edited, a type may well hold itself.
      named.set(declaration, { kind: "unsupported", reason: "other" });
      named.set(declaration, { kind, name: declaration.name, parts: parts() });
    }
    return named.get(declaration)!;
  }

  function shapeOf(type: Type): Shape {
    switch (type.kind) {
      case "list":
        return { kind: "list", of: shapeOf(type.element) };
      case "optional":
        return { kind: "optional", of: shapeOf(type.content) };
      case "tuple": {
        const parts = type.members.map((of, index) => ({ name: `${index + 1}`, doc: undefined, shape: shapeOf(of) }));
        return { kind: "tuple", name: "", parts };
      }
      case "structure":
        return once(type.structure, "structure", () => type.structure.fields.map((field) => part(field, field.type)));
      case "enumeration":
        return once(type.enumeration, "enumeration", () => type.enumeration.cases.map((one) => part(one, one.content)));
      case "function":
      case "external":
        return { kind: "unsupported", reason: type.kind };
      case "code_location":
      case "variable":
      case "invalid":
        return { kind: "unsupported", reason: "other" };
      default:
        return { kind: type.kind };
    }
  }
  return shapeOf;
}

function fallbackOf(variable: Variable, program: Program): Question["fallback"] {
  const step = program.scopes.get(variable.member.scope)?.steps.find((each) => each.variable === variable);
  const [first, ...others] = step?.kind === "define" ? definitionsOf(step.term) : [];
  const isPlain = first !== undefined && others.length === 0 && !first.condition && !variable.member.isCondition;
  return {
    exists: first !== undefined || variable.member.isCondition,
    written: isPlain ? textOf(first.consequence.span).replace(/#.*/g, "").replace(/\s+/g, " ") : undefined,
  };
}
