import { isSameConstructor } from "../resolve/signatures";
import { componentsOf, containsType, mapComponents, type Type, type TypeVariable } from "../resolve/types";

/**
 * The unknown types of one expression, and what has been learnt of them. An unknown is a type variable made here;
 * any other type variable comes from a declaration, and equals only itself.
 */
export class Unifier {
  private readonly solutions = new Map<Type, Type | undefined>();

  get hasUnknowns(): boolean {
    return this.solutions.size > 0;
  }

  unknown(): Type {
    const unknown: TypeVariable = { kind: "variable", name: undefined };
    this.solutions.set(unknown, undefined);
    return unknown;
  }

  isUnknown(type: Type): boolean {
    return type.kind === "variable" && this.solutions.has(type);
  }

  /** A declared type, with a fresh unknown for each of its variables. */
  instantiate(declared: Type): Type {
    if (declared.kind !== "function" || !containsType(declared, isVariable)) return declared;
    const fresh = new Map<Type, Type>();
    const renew = (type: Type): Type => {
      if (type.kind !== "variable") return mapComponents(type, renew);
      if (!fresh.has(type)) fresh.set(type, this.unknown());
      return fresh.get(type)!;
    };
    return renew(declared);
  }

  /** What a type is known to be at the top. */
  head(type: Type): Type {
    while (type.kind === "variable") {
      const solution = this.solutions.get(type);
      if (!solution) break;
      type = solution;
    }
    return type;
  }

  /** A type with all that is known put in, and `otherwise` for what is not. */
  settle(type: Type, otherwise?: Type): Type {
    const head = this.head(type);
    if (otherwise && this.isUnknown(head)) return otherwise;
    return mapComponents(head, (component) => this.settle(component, otherwise));
  }

  /** Makes two types equal, or gives the parts of them that cannot be. */
  unify(first: Type, second: Type): readonly [Type, Type] | undefined {
    const a = this.head(first);
    const b = this.head(second);
    if (a === b) return undefined;
    if (this.isUnknown(a)) return this.solve(a, b);
    if (this.isUnknown(b)) return this.solve(b, a);
    if (a.kind === "invalid" || b.kind === "invalid") return undefined;
    if (!isSameConstructor(a, b)) return [a, b];
    const others = componentsOf(b);
    for (const [index, component] of componentsOf(a).entries()) {
      const clash = this.unify(component, others[index]!);
      if (clash) return clash;
    }
    return undefined;
  }

  private solve(unknown: Type, solution: Type): readonly [Type, Type] | undefined {
    if (containsType(this.settle(solution), (part) => part === unknown)) return [unknown, solution];
    this.solutions.set(unknown, solution);
    return undefined;
  }
}

export function isVariable(type: Type): boolean {
  return type.kind === "variable";
}
