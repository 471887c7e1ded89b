// The values that a name in the source took during a run, for the editor's tooltip.
import type { Entity, Reference } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Span } from "../source/source-file";
import type { Expression } from "../typing/expression";
import type { Value } from "../values/value";
import type { Derivation } from "./derivation";
import { isMadeUp } from "./reasons";

export interface Sighting {
  readonly value: Value;
  readonly type: Type;
  readonly derivation: Derivation | undefined;
}

/** What was read at that very place if the run went through it, and otherwise what the name was given anywhere. */
export function sightingsOf({ span, entity }: Reference, derivations: readonly Derivation[]): Sighting[] {
  const read = usesWhere(derivations, (e) => isNamedAt(e.kind === "call" ? e.callee : e, span));
  if (read.length > 0) return read;
  if (entity.kind === "bound" || entity.kind === "parameter")
    return usesWhere(derivations, (e) => e.kind === "local" && e.local === entity);
  return derivations.flatMap((derivation) => givenBy(derivation, entity));
}

function usesWhere(derivations: readonly Derivation[], matches: (e: Expression) => boolean): Sighting[] {
  return derivations.flatMap((derivation) =>
    [...("uses" in derivation ? derivation.uses : [])].flatMap(([e, uses]) =>
      matches(e) ? uses.map((use) => ({ ...use, type: e.type })) : [],
    ),
  );
}

function isNamedAt(e: Expression, name: Span): boolean {
  const { file, start, end } = e.span;
  if (file.path !== name.file.path || start > name.start || end < name.end || isMadeUp(e)) return false;
  if (e.kind === "field") return name.start >= e.operand.span.end;
  return e.kind === "variable" || e.kind === "local" || e.kind === "toplevel";
}

function givenBy(derivation: Derivation, entity: Entity): Sighting[] {
  // A variable with states stands for its last one.
  const variable = entity.kind === "member" ? entity.variables.at(-1) : entity.kind === "variable" ? entity : undefined;
  const seen = (value: Value | undefined, type: Type, from: Derivation | undefined): Sighting[] =>
    value === undefined ? [] : [{ value, type, derivation: from }];
  switch (derivation.kind) {
    case "scope": {
      if (variable?.member.scope !== derivation.scope || variable.member.type.kind === "function") return [];
      return seen(derivation.variables[variable.index], variable.member.type, derivation.derivations.get(variable));
    }
    case "term": {
      const { target } = derivation.term;
      const { type } = target.member;
      return type.kind === "function" && target === variable
        ? seen(derivation.result?.value, type.result, derivation)
        : [];
    }
    case "toplevel": {
      const { toplevel, body, values } = derivation;
      return toplevel === entity ? seen(values.get(body), body.type, derivation) : [];
    }
    default:
      return [];
  }
}
