// What a lowered step or scope reads, for `catala dependency-graph` and the diagrams.
import type { Scope, Toplevel, Variable } from "../resolve/declarations";
import { walk } from "../typing/children";
import type { Expression } from "../typing/expression";
import { definitionsOf, type ScopeBody, type Step, termsOf } from "./program";

/** Once for each mention. */
export type Mentions = (Variable | Toplevel | Scope)[];

export function mentionsInScope({ steps, assertions }: ScopeBody): Mentions {
  const callees = steps.flatMap((step) => (step.kind === "subscope" ? [step.callee] : []));
  return [
    ...callees,
    ...steps.flatMap(mentionsInStep),
    ...assertions.flatMap(({ condition }) => mentionsIn(condition)),
  ];
}

export function mentionsInStep(step: Step): Mentions {
  return termsOf(step)
    .flatMap(definitionsOf)
    .flatMap(({ condition, consequence }) => (condition ? [condition, consequence] : [consequence]))
    .flatMap(mentionsIn);
}

export function mentionsIn(expression: Expression): Mentions {
  const mentions: Mentions = [];
  walk(expression, (e) => {
    if (e.kind === "variable") mentions.push(e.variable);
    if (e.kind === "toplevel") mentions.push(e.toplevel);
    if (e.kind === "scope-call") mentions.push(e.scope);
  });
  return mentions;
}
