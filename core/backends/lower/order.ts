// C and OCaml evaluate operands in any order, which would change which of two errors is seen.
import { block, named } from "./build";
import type { Step, Term } from "./term";
import { canFail, mapSubterms } from "./traversal";

/** Binds, in order, all the operands that can fail but the last. */
export function withExplicitOrder(whole: Term): Term {
  const term = mapSubterms(whole, withExplicitOrder);
  const steps: Step[] = [];
  if (term.kind === "fold" && canFail(term.initial) && canFail(term.list)) {
    const initial = named("initial", term.initial, steps);
    return block(steps, { ...term, initial });
  }
  if (!("operands" in term)) return term;
  const early = new Set(term.operands.filter(canFail).slice(0, -1));
  const ordered = mapSubterms(term, (operand) => (early.has(operand) ? named("operand", operand, steps) : operand));
  return block(steps, ordered);
}
