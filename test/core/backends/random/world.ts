// The types and names that a random program is made of.
import type { Dice } from "./dice";

export type Scalar = "boolean" | "integer" | "decimal" | "money" | "date" | "duration";

export type Type =
  | Scalar
  | { kind: "list" | "optional"; of: Type }
  | { kind: "tuple"; members: Type[] }
  | ({ kind: "structure"; fields: { name: string; type: Type }[] } & Declared)
  | ({ kind: "enumeration"; cases: { name: string; type: Type | undefined }[] } & Declared);

export interface Declared {
  name: string;
  /** Nothing for the file being written. */
  module: string | undefined;
}

/** A value, or a function if it has parameters. */
export interface Binding extends Declared {
  type: Type;
  parameters?: { name: string; type: Type }[];
}

export interface Callee extends Declared {
  inputs: (Binding & { isContext: boolean })[];
  outputs: Binding[];
}

const SCALARS: Scalar[] = ["boolean", "integer", "decimal", "money", "date", "duration"];

const cases = (names: string) => names.split(" ").map((name) => ({ name, type: undefined }));

export const MONTH: Type = {
  kind: "enumeration",
  name: "Month",
  module: "Date",
  cases: cases("January February March April May June July August September October November December"),
};
export const WEEKDAY: Type = {
  kind: "enumeration",
  name: "Day_of_week",
  module: "Date",
  cases: cases("Monday Tuesday Wednesday Thursday Friday Saturday Sunday"),
};
export const PERIOD: Type = {
  kind: "structure",
  name: "Period",
  module: "Period",
  fields: [
    { name: "begin", type: "date" },
    { name: "end", type: "date" },
  ],
};

export const listOf = (of: Type): Type => ({ kind: "list", of });
export const optionalOf = (of: Type): Type => ({ kind: "optional", of });
export const tupleOf = (...members: Type[]): Type => ({ kind: "tuple", members });

export function qualified({ module, name }: Declared): string {
  return module === undefined ? name : `${module}.${name}`;
}

export function spell(type: Type): string {
  if (typeof type === "string") return type;
  if ("of" in type) return `${type.kind} of ${spell(type.of)}`;
  return type.kind === "tuple" ? `(${type.members.map(spell).join(", ")})` : qualified(type);
}

export function isSame(a: Type, b: Type): boolean {
  return spell(a) === spell(b);
}

export function holdsDuration(type: Type): boolean {
  if (typeof type === "string") return type === "duration";
  if ("of" in type) return holdsDuration(type.of);
  if (type.kind === "tuple") return type.members.some(holdsDuration);
  const parts = type.kind === "structure" ? type.fields : type.cases;
  return parts.some((part) => part.type !== undefined && holdsDuration(part.type));
}

// Legal in Catala, but accented, alike once accents are gone, or taken in one of the target languages.
const LOWER = `x y rate amount été ete impôt l'an größe λ class int long static void auto new self this def lambda none
  method val mod end begin fun object loc stdin errno free index time abs main printf mpz_add catala_do o_concat fst i
  value result list_ len str print hashCode getClass kind code payload x' a_b aB cached unix size_t`.split(/\s+/);
const UPPER =
  `A Z Q Kind Code List_ Array Optional Value Oper Json Print String Object Integer_ Error FILE EOF NULL None
  Some True Été Ete Ω Main Free Stdlib_ Catala_runtime Bool Unit Function Globals AB Ab A_b T' Exception`.split(/\s+/);

export class World {
  readonly types: Type[] = [MONTH, PERIOD];
  readonly toplevels: Binding[] = [];
  readonly callees: Callee[] = [];
  /** The names of the top level, which those of a scope must leave visible. */
  readonly taken = new Set<string>();

  constructor(readonly dice: Dice) {}

  /** Adds it to `taken`. */
  fresh(letterCase: "lower" | "upper", taken: Set<string>): string {
    const stem = this.dice.pick(letterCase === "lower" ? LOWER : UPPER);
    let name = stem;
    for (let count = 1; taken.has(name); count++) name = `${stem}__${count}`;
    taken.add(name);
    return name;
  }

  type(depth = 2): Type {
    const { dice } = this;
    if (depth === 0 || dice.percent(55)) return dice.percent(80) ? dice.pick(SCALARS) : dice.pick(this.types);
    return dice.pick([
      () => listOf(this.type(depth - 1)),
      () => listOf(this.type(depth - 1)),
      () => optionalOf(this.type(depth - 1)),
      () => tupleOf(...dice.several(2, 3, () => this.type(depth - 1))),
      () => dice.pick(this.types),
    ])();
  }
}
