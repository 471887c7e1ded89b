// The two properties of each variable that a scope defines: some definition applies, and no two overlap.
import { type DefaultTerm, type ScopeBody, type Step, termsOf } from "../calculus/program";
import { arbitrary } from "./arbitrary";
import type { TermOutcome } from "./outcomes";
import type { ScopeRun } from "./scope-run";
import { type Lazy, lazy } from "./symbolic";

export type Defect = "gap" | "conflict";

export interface Property {
  readonly defect: Defect;
  readonly step: Step;
  readonly term: DefaultTerm;
}

/**
 * In the order of evaluation, and the gap first. Catala 1.2.1 never asks whether a context variable has a value.
 * `with-defaults` does, where the scope has definitions for it that a caller would rely on.
 */
export function propertiesOf({ steps }: ScopeBody, reach?: "with-defaults"): Property[] {
  return steps.flatMap((step) =>
    termsOf(step).flatMap((term): Property[] => {
      // A condition is false by default, and a context variable may be left to the caller.
      const isDefault = reach === "with-defaults" && step.kind === "define" && term.roots.length > 0;
      const needsValue = term.whenEmpty.kind !== "false" && (term.target.input !== "context" || isDefault);
      return [...(needsValue ? ["gap" as const] : []), "conflict" as const].map((defect) => ({ defect, step, term }));
    }),
  );
}

/** A function's properties must hold for all arguments. */
export function forAnyArguments(
  run: ScopeRun,
  term: DefaultTerm,
): { readonly args: readonly Lazy[]; readonly outcome: TermOutcome } {
  const args = term.target.member.parameters.map(({ type }) => lazy(() => arbitrary(run.world.terms, type)));
  return { args, outcome: run.outcomeOf(term, args) };
}
