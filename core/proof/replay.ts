// Runs a case that the solver found, and says whether it really fails where it was meant to.
import type { DefaultTerm, Definition, Program } from "../calculus/program";
import { Evaluator } from "../evaluate/evaluator";
import type { Observer } from "../evaluate/observer";
import type { FileReader, ScriptLoader } from "../host/host";
import type { Module, Scope, Variable } from "../resolve/declarations";
import type { Expression } from "../typing/expression";
import type { Value } from "../values/value";
import type { Property } from "./properties";

export type Replay =
  | { readonly kind: "confirmed"; readonly applied: readonly Definition[] }
  /** The run failed before it got there. `done` are the scope's variables that it had computed. */
  | { readonly kind: "failed-elsewhere"; readonly done: ReadonlySet<Variable> }
  | { readonly kind: "passed" };

export function replay(
  programOf: (module: Module) => Program,
  host: FileReader & ScriptLoader,
  scope: Scope,
  inputs: readonly (Value | undefined)[],
  { defect, term }: Property,
): Replay {
  const open: { readonly term: DefaultTerm; readonly applied: Definition[] }[] = [];
  const done = new Set<Variable>();
  let last: Expression | undefined;
  const observer: Observer = {
    enterTerm: (entered) => void open.push({ term: entered, applied: [] }),
    leaveTerm: () => void open.pop(),
    considered: (definition, applies) => void (applies && open.at(-1)!.applied.push(definition)),
    defined: (variable) => void done.add(variable),
    entering: (e) => void (last = e),
  };
  const { error } = new Evaluator(programOf, host, observer).run(scope, { inputs });
  if (!error) return { kind: "passed" };

  const innermost = open.at(-1);
  const [place] = error.places;
  const isOwnGap =
    term.whenEmpty.kind === "error"
      ? innermost?.term === term && place === term.whenEmpty.span
      : last?.kind === "variable" && last.variable === term.target && place === last.span;
  const isConfirmed =
    defect === "gap"
      ? error.problem.kind === "no-value" && isOwnGap
      : error.problem.kind === "conflict" && innermost?.term === term;
  if (!isConfirmed) return { kind: "failed-elsewhere", done };
  return { kind: "confirmed", applied: defect === "conflict" ? innermost!.applied : [] };
}
