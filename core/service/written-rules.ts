// Definitions as their drafter wrote them, for findings and diagrams.
import type { DefaultTerm, Definition, Step } from "../calculus/program";
import type { Place } from "../clerk/results";
import { asWritten } from "../explain/reasons";
import { variableName } from "../resolve/declarations";
import type { Expression } from "../typing/expression";
import type { Workspace } from "./workspace";

export interface WrittenRule {
  /** From its first keyword to the end of its target. */
  readonly place: Place;
  /** All must hold: that of its `scope … under condition` block, then its own. */
  readonly conditions: readonly string[];
  readonly consequence: string;
}

export function writtenRule({ placeOf }: Workspace, { head, condition, consequence }: Definition): WrittenRule {
  // The `and` that joins the two conditions is not in the text, and borrows the span of the second.
  const isJoined = condition?.kind === "logical" && condition.span.start === condition.right.span.start;
  const conditions = isJoined ? [condition.left, condition.right] : condition ? [condition] : [];
  return {
    place: placeOf(head),
    conditions: conditions.map(withoutComments),
    consequence: withoutComments(consequence),
  };
}

/** `rate`, `rate@before_cap` for a state, or `tax.income` for the input of a subscope. */
export function targetName(step: Step, { target }: DefaultTerm): string {
  return step.kind === "subscope" ? `${step.variable.member.name}.${target.member.name}` : variableName(target, "@");
}

function withoutComments({ span }: Expression): string {
  return asWritten(span).replace(/\n\s*#(?!\[).*/g, "");
}
