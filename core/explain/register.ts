// Gives each derivation of a run its address: what it derives, and how many such came before it.
import { type Module, type Variable, variableName } from "../resolve/declarations";
import type { Derivation } from "./derivation";
import type { Address } from "./steps";

/** Of one variable or function. Later ones live only as long as a use links to them, so a long loop stays small. */
const MOST_KEPT = 100;

export class Register {
  private readonly counts = new Map<string, number>();
  private readonly ordinals = new WeakMap<Derivation, number>();
  private readonly known = new Map<Address, Derivation>();

  add<Kind extends Derivation>(derivation: Kind): Kind {
    const subject = subjectOf(derivation);
    const ordinal = this.counts.get(subject) ?? 0;
    this.counts.set(subject, ordinal + 1);
    this.ordinals.set(derivation, ordinal);
    if (ordinal < MOST_KEPT) this.addressOf(derivation);
    return derivation;
  }

  addressOf(derivation: Derivation): Address {
    const address = `${subjectOf(derivation)}#${this.ordinals.get(derivation)}`;
    this.known.set(address, derivation);
    return address;
  }

  at(address: Address): Derivation | undefined {
    return this.known.get(address);
  }

  /** In the order in which they began. */
  all(): Derivation[] {
    return [...this.known.values()];
  }
}

function subjectOf(derivation: Derivation): string {
  switch (derivation.kind) {
    case "scope":
      return fullName(derivation.scope);
    case "toplevel":
      return fullName(derivation.toplevel);
    case "term":
      return variablePath(derivation.term.target);
    case "given":
    case "argument":
      return variablePath(derivation.variable);
  }
}

function variablePath(variable: Variable): string {
  return `${fullName(variable.member.scope)}.${variableName(variable, "/")}`;
}

function fullName({ module, name }: { readonly module: Module; readonly name: string }): string {
  return module.name === undefined ? name : `${module.name}.${name}`;
}
