// No type may contain itself, even through a list, an optional or a function.
import type { Case, Enumeration, Field, Structure } from "../resolve/declarations";
import type { Declared } from "../resolve/declare";
import type { Findings } from "../resolve/findings";
import { componentsOf, type Type } from "../resolve/types";
import { chainOf, dependencyOrder } from "./order";
import type { StructureProblem } from "./problems";

type Compound = Structure | Enumeration;

/** Gives the types that are in a cycle. */
export function checkTypeCycles(
  { module, typeSpans }: Declared,
  findings: Findings<StructureProblem>,
): ReadonlySet<Compound> {
  const types = [...module.types.values()].flatMap((type) =>
    type.kind === "external" ? [] : type.kind === "scope" ? type.structure : type,
  );
  const { cycles } = dependencyOrder<Compound>(types, (type) => partsOf(type).flatMap(compoundsIn));
  for (const cycle of cycles) {
    const first = cycle[0]!;
    const recursive = cycle.length === 1 ? partsOf(first).find((part) => compoundsIn(part).includes(first)) : undefined;
    const spans = recursive ? [typeSpans.get(recursive) ?? recursive.span] : cycle.map(({ span }) => span);
    findings.error({ kind: "cycle", among: "types", chain: chainOf(cycle, ({ name }) => name) }, spans);
  }
  return new Set(cycles.flat());
}

function partsOf(type: Compound): readonly (Field | Case)[] {
  return type.kind === "structure" ? type.fields : type.cases;
}

function compoundsIn(part: Field | Case): Compound[] {
  const within = (type: Type): Compound[] => {
    if (type.kind === "structure") return [type.structure];
    return type.kind === "enumeration" ? [type.enumeration] : componentsOf(type).flatMap(within);
  };
  return within(part.kind === "field" ? part.type : part.content);
}
