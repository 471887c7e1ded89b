// `catala proof`: each property on its own, with every variable arbitrary and the scope's assertions assumed.
import { definitionsOf, type Program, type ScopeBody } from "../calculus/program";
import { groupBy } from "../calculus/sameness";
import { type Module, type Variable, variableName } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Value } from "../values/value";
import { concrete } from "./concrete";
import { obstacleIn } from "./obstacles";
import { type Defect, forAnyArguments, propertiesOf, type Property } from "./properties";
import { ScopeRun } from "./scope-run";
import type { Solver, UndecidedReason } from "./solver";
import type { Symbolic } from "./symbolic";
import { World } from "./world";

export type Unproved = { readonly variable: Variable; readonly defect: Defect } & (
  | {
      readonly kind: "refuted";
      readonly counterexample: readonly { readonly name: string; readonly value: Value; readonly type: Type }[];
    }
  | { readonly kind: "untranslated"; readonly obstacle: string }
  | { readonly kind: "undecided"; readonly reason: UndecidedReason }
);

const SECONDS_PER_QUESTION = 30;

export async function prove(
  solver: Solver,
  programOf: (module: Module) => Program,
  body: ScopeBody,
): Promise<Unproved[]> {
  const unproved: Unproved[] = [];
  // The inputs of a subscope are taken together, as properties of the subscope's variable.
  for (const properties of groupBy(
    propertiesOf(body),
    ({ step, defect }) => `${step.variable.index} ${defect}`,
  ).values()) {
    const result = await proveTogether(
      solver,
      new ScopeRun(new World(programOf, "shallow"), body.scope, []),
      body,
      properties,
    );
    if (result) unproved.push(result);
  }
  return unproved;
}

async function proveTogether(
  solver: Solver,
  run: ScopeRun,
  { scope, assertions }: ScopeBody,
  properties: readonly Property[],
): Promise<Unproved | undefined> {
  const t = run.world.terms;
  const {
    defect,
    step: { variable },
  } = properties[0]!;
  const conditions = [...properties.flatMap(({ term }) => definitionsOf(term)), ...assertions].flatMap(
    ({ condition }) => condition ?? [],
  );
  const obstacle = conditions
    .map((condition) => obstacleIn(condition, scope.module))
    .find((found) => found !== undefined);
  if (obstacle) return { kind: "untranslated", variable, defect, obstacle };

  const named: [name: string, value: Symbolic, type: Type][] = [];
  const breaches = properties.map(({ term }) => {
    const { args, outcome } = forAnyArguments(run, term);
    term.target.member.parameters.forEach(({ name, type }, index) => named.push([name, args[index]!(), type]));
    return defect === "gap" ? t.not(outcome.applies) : outcome.overlaps;
  });
  const holds = t.and(t.connect("or", breaches), run.assertions());
  const answer = await solver.ask({ holds, assuming: [] }, SECONDS_PER_QUESTION);
  if (answer.kind === "impossible") return undefined;
  if (answer.kind === "undecided") return { kind: "undecided", variable, defect, reason: answer.reason };

  for (const [each, value] of run.variables) named.push([variableName(each, "#"), value, each.member.type]);
  for (const [{ name, type }, value] of run.world.toplevels) named.push([name, value, type]);
  const counterexample = named.flatMap(([name, symbolic, type]) => {
    const value = concrete(answer.model, symbolic, type);
    return value === undefined ? [] : { name, value, type };
  });
  return { kind: "refuted", variable, defect, counterexample };
}
